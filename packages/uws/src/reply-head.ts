import { STATUS_CODES } from 'node:http'
import { headerName, headerValue, type ReplyHeaders } from '@turnout/app/internal'

const NOT_ASCII = /[\x80-\xff]/

// Most replies repeat the last one's status and type, whose text then needs no checking or joining.
let lastStatus = 0
let lastType: unknown
let lastStart = ''

/**
 * The status line after its `HTTP/1.1`, and the headers, for one call of `writeStatus`. The engine checks
 * nothing, so this throws on what HTTP cannot carry. It adds Date and Content-Length itself.
 */
export function headOf(status: number, headers: ReplyHeaders): string {
  const type = headers['content-type']
  if (status !== lastStatus || type !== lastType || typeof type === 'object') {
    if (!(Number.isInteger(status) && status >= 100 && status <= 999))
      throw new RangeError(`${String(status)} is not a status.`)
    lastStart = `${status} ${STATUS_CODES[status] ?? 'Unknown'}${type === undefined ? '' : linesOf('content-type', type)}`
    lastStatus = status
    lastType = type
  }
  let head = lastStart
  for (const name in headers) {
    if (name !== 'content-type' && name !== 'content-length' && name !== 'date')
      head += linesOf(headerName(name), headers[name] as string | string[])
  }
  return head
}

export function linesOf(name: string, given: string | string[]): string {
  const value = headerValue(name, given)
  return typeof value === 'string'
    ? `\r\n${name}: ${value}`
    : value.map((each) => linesOf(name, each)).join('')
}

let lastAscii = ''

/** The engine would send a string as UTF-8, where headers are Latin-1. */
export function headData(head: string): string | Buffer {
  if (head === lastAscii) return lastAscii
  if (NOT_ASCII.test(head)) return Buffer.from(head, 'latin1')
  lastAscii = head
  return head
}
