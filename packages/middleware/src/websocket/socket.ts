import type { Peer } from './peer.ts'

/** Why a WebSocket closed. The code is 1005 if the client gave none, and 1006 if the connection broke. */
export interface Closure {
  code: number
  reason: string
}

/** One client's WebSocket. It can be kept, as in a Set of a room's members, and used from anywhere. */
export interface Socket {
  /** False from the moment that either side begins to close. */
  readonly isOpen: boolean
  /** The subprotocol that was agreed on. */
  readonly protocol: string | undefined
  /** How much of what was sent still waits for the client to take it. */
  readonly bufferedBytes: number
  /** Sends a string as text, and bytes as binary. On a closed socket it does nothing, and gives false. */
  send(data: string | Uint8Array): boolean
  /** The code is 1000 by default; those from 4000 to 4999 are yours to define. */
  close(code?: number, reason?: string): void
}

const MAX_REASON_BYTES = 123

function isSendable(code: number): boolean {
  const isStandard = code >= 1000 && code <= 1014 && (code < 1004 || code > 1006)
  return Number.isInteger(code) && (isStandard || (code >= 3000 && code <= 4999))
}

export class OpenSocket implements Socket {
  readonly protocol: string | undefined
  /** The first cause stands. */
  closure: Closure | undefined
  readonly #peer: Peer
  readonly #maxBufferedBytes: number

  constructor(peer: Peer, protocol: string | undefined, maxBufferedBytes: number) {
    this.protocol = protocol
    this.#peer = peer
    this.#maxBufferedBytes = maxBufferedBytes
  }

  get isOpen(): boolean {
    return this.closure === undefined && this.#peer.readyState === 1
  }

  get bufferedBytes(): number {
    return this.#peer.bufferedAmount
  }

  send(data: string | Uint8Array): boolean {
    if (typeof data !== 'string' && !(data instanceof Uint8Array)) {
      throw new TypeError('send takes a string or bytes. For other values use JSON.stringify.')
    }
    if (this.isOpen && this.bufferedBytes > this.#maxBufferedBytes) this.cut('The client stopped reading')
    if (!this.isOpen) return false
    this.#peer.send(data)
    return true
  }

  close(code = 1000, reason = ''): void {
    if (!isSendable(code)) {
      throw new RangeError(`A WebSocket cannot close with ${code}. Use 1000, or a code from 4000 to 4999.`)
    }
    if (Buffer.byteLength(reason) > MAX_REASON_BYTES) {
      throw new RangeError(`The reason for closing a WebSocket has room for ${MAX_REASON_BYTES} bytes.`)
    }
    if (!this.isOpen) return
    this.closure = { code, reason }
    this.#peer.close(code, reason)
  }

  /** Drops the connection, with no word to the client. */
  cut(reason: string): void {
    this.closure ??= { code: 1006, reason }
    this.#peer.terminate()
  }
}
