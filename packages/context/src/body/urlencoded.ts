import { isAscii } from 'node:buffer'
import type { Limits } from '../request/limits.ts'
import { decodeAs, decodeText, encodingOf } from './charset.ts'
import { overLimit } from './refusals.ts'

/** A form or a query. A repeated name gives an array, and `tags[]` always gives one under `tags`. */
export type Fields = Record<string, string | string[]>

/** Parses a query, given without its `?`, as the URL standard does. */
export function parseQuery(search: string): Fields {
  return parsePairs(search, decodeComponent)
}

export function parseUrlencoded(
  bytes: Buffer,
  charset: string | undefined,
  limits: Readonly<Limits>,
): Fields {
  const encoding = encodingOf(bytes, charset)
  if (encoding === 'utf-8' && isAscii(bytes)) return parsePairs(bytes.toString(), decodeComponent, limits)
  if (encoding.startsWith('utf-16') || encoding.startsWith('utf-32')) {
    // In these even the separators are wide, so the text is decoded first.
    return parsePairs(decodeText(bytes, encoding), decodeComponent, limits)
  }
  const decodeBytes = (component: string): string => {
    const unescaped = percentDecode(Buffer.from(component, 'latin1'))
    return encoding === 'utf-8' ? unescaped.toString() : decodeAs(unescaped, encoding, 'The form')
  }
  return parsePairs(bytes.toString('latin1'), decodeBytes, limits)
}

/** Has no prototype, so that no name finds or changes one. */
export function emptyFields(): Fields {
  return Object.create(null)
}

export function addField(fields: Fields, name: string, value: string): void {
  const isList = name.length > 2 && name.endsWith('[]')
  const key = isList ? name.slice(0, -2) : name
  const earlier = fields[key]
  if (earlier === undefined) fields[key] = isList ? [value] : value
  else if (typeof earlier === 'string') fields[key] = [earlier, value]
  else earlier.push(value)
}

function parsePairs(text: string, decode: (component: string) => string, limits?: Readonly<Limits>): Fields {
  const fields = emptyFields()
  let count = 0
  let equals = -1
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = indexOrEnd(text, '&', start)
    if (end === start) continue
    if (limits && ++count > limits.fields) throw overLimit('fields', limits)
    // Kept between pairs: searching afresh is quadratic on a long run of names without values.
    if (equals < start) equals = indexOrEnd(text, '=', start)
    const name = decode(text.slice(start, Math.min(equals, end)))
    addField(fields, name, equals < end ? decode(text.slice(equals + 1, end)) : '')
  }
  return fields
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from)
  return index === -1 ? text.length : index
}

const PERCENT = 0x25
const PLUS = 0x2b
const SPACE = 0x20

function decodeComponent(component: string): string {
  if (!component.includes('%') && !component.includes('+')) return component
  // Not decodeURIComponent: it throws on what the standard lets through, and a throw for each field is slow.
  return percentDecode(Buffer.from(component)).toString()
}

/** Decodes `%XX` and `+` in place, and leaves a broken escape as it is. */
function percentDecode(bytes: Buffer): Buffer {
  let length = 0
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number
    const escaped = byte === PERCENT ? hexValue(bytes[index + 1]) * 16 + hexValue(bytes[index + 2]) : -1
    if (escaped >= 0) index += 2
    bytes[length++] = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte
  }
  return bytes.subarray(0, length)
}

/** Far below zero for anything but a hex digit, so that a pair which holds one is negative too. */
function hexValue(byte = 0): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30
  const lower = byte | 0x20
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -256
}
