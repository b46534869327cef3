import type { Peer } from './peer.ts'

/** Pings `peer`, and calls `onDead` if it says nothing until the next ping is due. Gives a way to stop. */
export function watchHeartbeat(peer: Peer, seconds: number, onDead: () => void): () => void {
  let wasHeard = true
  const hear = (): void => {
    wasHeard = true
  }
  peer.on('pong', hear)
  peer.on('message', hear)
  const check = (): void => {
    if (!wasHeard) onDead()
    else if (peer.readyState === 1) peer.ping()
    wasHeard = false
  }
  // By way of setImmediate, so that a pong which arrived during a busy spell is read first.
  const timer = setInterval(() => setImmediate(check), Math.min(seconds * 1000, 2 ** 31 - 1))
  return () => clearInterval(timer)
}
