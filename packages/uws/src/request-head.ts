import { SocketAddress } from 'node:net'
import type { RequestHeaders } from '@turnout/app/internal'
import type { NativeRequest } from './engine.ts'

/** Names and values by turns. A list is cheaper to fill than an object, and short enough to search. */
export type HeaderList = string[]

/** Of these, as under Node, a repeat is dropped. */
const SINGLE = new Set(
  'authorization content-length content-type host if-modified-since if-unmodified-since referer user-agent'.split(
    ' ',
  ),
)

let copied: HeaderList = []
const copyOne = (name: string, value: string): unknown => copied.push(name, value)

/** All at once, since `getHeader` gives only the first of a repeated header, and '' for a missing one. */
export function copyHeaders(req: NativeRequest): HeaderList {
  copied = []
  req.forEach(copyOne)
  return copied
}

export function findHeader(list: HeaderList, name: string): string | undefined {
  let found: string | undefined
  for (let index = 0; index < list.length; index += 2) {
    if (list[index] !== name) continue
    if (found === undefined) found = list[index + 1]
    else if (!SINGLE.has(name)) found += `${name === 'cookie' ? '; ' : ', '}${list[index + 1]}`
  }
  return found
}

export function headersByName(list: HeaderList): RequestHeaders {
  const names = list.filter((_, index) => index % 2 === 0)
  return Object.fromEntries(names.map((name) => [name, findHeader(list, name)]))
}

/** As Node spells it. The engine's own text has every zero of an IPv6 address, and IPv4 in hex. */
export function addressText(address: ArrayBuffer): string | undefined {
  const bytes = Buffer.from(address)
  if (bytes.length !== 16) return bytes.length === 4 ? bytes.join('.') : undefined
  if (bytes.readBigUInt64BE(0) === 0n && bytes.readUInt32BE(8) === 0xffff) return bytes.subarray(12).join('.')
  const groups = bytes.toString('hex').replace(/.{4}(?!$)/g, '$&:')
  return new SocketAddress({ address: groups, family: 'ipv6' }).address
}
