import type { Context } from '@turnout/app'
import { library } from '../libraries.ts'

type Connection = Parameters<Parameters<Context['upgrade']>[0]>[0]
type RawConnection = Extract<Connection, { socket: unknown }>

/** The other end of an open WebSocket, whichever library speaks to it. */
export type Peer = Exclude<Connection, RawConnection>

export function loadWs(): typeof import('ws') {
  try {
    return library('ws')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
    throw new Error('websocket needs the package ws. Install it with: npm install ws', { cause: error })
  }
}

/** Completes the handshake on a bare connection. Undefined if the client has left. */
export function peerOn(
  { req, socket, head, headerLines }: RawConnection,
  maxPayload: number,
  onFault: (error: NodeJS.ErrnoException) => void,
): Peer | undefined {
  const { WebSocketServer } = loadWs()
  const server = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    // To ws, 0 means no limit, and the limit is a 32-bit number.
    maxPayload: Math.min(Math.max(maxPayload, 1), 2 ** 31 - 1),
    // The chosen one is among the header lines.
    handleProtocols: () => false,
  })
  server.on('headers', (lines) => lines.push(...headerLines))
  let peer: Peer | undefined
  // ws writes the head as text, and every other reply's goes out as Latin-1.
  socket.setDefaultEncoding('latin1')
  server.handleUpgrade(req, socket, head, (opened) => {
    socket.setDefaultEncoding('utf8')
    peer = opened.on('error', onFault)
  })
  return peer
}
