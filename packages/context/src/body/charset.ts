import { isUtf8 } from 'node:buffer'
import type { TextDecoder as Decoder } from 'node:util'
import { HttpError } from '../http-error.ts'
import { quoteLabel } from './refusals.ts'

/** Names that programs use and TextDecoder lacks or reads otherwise, without their punctuation. */
const ALIASES = new Map(
  Object.entries({
    'utf-8': ['utf8', 'utf8sig', 'utf8bom', 'utf8mb4', 'cp65001', 'ascii', 'usascii'],
    'utf-16': ['utf16', 'ucs2', 'unicode'],
    'utf-16le': ['utf16le'],
    'utf-16be': ['utf16be'],
    'utf-32': ['utf32'],
    'utf-32le': ['utf32le'],
    'utf-32be': ['utf32be'],
    'windows-1252': ['latin1', 'win1252'],
    'windows-874': ['cp874'],
    macintosh: ['macroman'],
    shift_jis: ['cp932'],
    // As browsers read them. Node's own GBK turns some characters into private ones.
    gb18030: ['gbk', 'cp936', 'gb2312', 'xgbk'],
    'euc-kr': ['cp949'],
    big5: ['cp950'],
  }).flatMap(([name, aliases]) => aliases.map((alias) => [alias, name] as const)),
)

/** What Node gives in place of characters that its tables lack, such as CP949's extra syllables and Hong Kong's. */
const STAND_INS: Readonly<Record<string, RegExp>> = {
  'euc-kr': /[\x80-\x9f\ue000-\uf8ff]/,
  'euc-jp': /[\x80-\x9f\ue000-\uf8ff]/,
  big5: /[\x80-\x9f\ue000-\uf8ff]/,
  'windows-874': /[\ue000-\uf8ff]/,
}

/** The encoding that `bytes` are in: by their byte-order mark, else by the declared charset, else UTF-8. */
export function encodingOf(bytes: Buffer, charset: string | undefined): string {
  const first = bytes[0]
  if (first === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  if (first === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le'
  if (first === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (first === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff) return 'utf-32be'
  if (charset === undefined || charset === 'utf-8' || charset === 'UTF-8') return 'utf-8'

  const label = charset.toLowerCase().replaceAll("'", '').trim()
  const name = ALIASES.get(label.replace(/[-_ ]/g, '')) ?? label
  if (name === 'utf-16') return first === 0 ? 'utf-16be' : 'utf-16le'
  if (name === 'utf-32') return first === 0 && bytes[1] === 0 ? 'utf-32be' : 'utf-32le'
  return name
}

/** Text without its byte-order mark. `subject` names it in the 400 for bytes that do not fit. */
export function decodeText(bytes: Buffer, charset: string | undefined, subject = 'The body'): string {
  const text = decodeAs(bytes, encodingOf(bytes, charset), subject)
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
}

export function decodeAs(bytes: Buffer, encoding: string, subject: string): string {
  if (encoding === 'utf-8') return decodeUtf8(bytes, subject)
  const decoder = encoding === 'utf-32le' || encoding === 'utf-32be' ? undefined : decoderFor(encoding)
  let text: string
  try {
    if (!decoder) return decodeUtf32(bytes, encoding === 'utf-32le')
    // Without `stream`, some versions of Node read windows-1252 as Latin-1, and lose € and curly quotes.
    text = decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    decoders.delete(encoding)
    throw new HttpError(400, `${subject} is not valid ${encoding}. Send UTF-8, or declare the right charset`)
  }
  if (STAND_INS[decoder.encoding]?.test(text)) {
    throw new HttpError(400, `${subject} holds a character that cannot be read as ${encoding}. Send UTF-8`)
  }
  return /^(shift_jis|ibm866)$/.test(decoder.encoding) ? withOwnControls(text, decoder) : text
}

/** Node's tables, made for IBM's systems, exchange three control characters. One is the end mark of a DOS file. */
function withOwnControls(text: string, decoder: Decoder): string {
  const controls = '\x1a\x1c\x7f'
  const read = decoder.decode(Buffer.from(controls))
  return text.replace(new RegExp(`[${controls}]`, 'g'), (found) => controls.charAt(read.indexOf(found)))
}

function decodeUtf8(bytes: Buffer, subject: string): string {
  const text = bytes.toString()
  // Bad bytes always leave a replacement character, so text without one needs no second pass.
  if (!text.includes('\ufffd') || isUtf8(bytes)) return text

  const repaired = Buffer.from(text)
  let offset = 0
  while (bytes[offset] === repaired[offset]) offset++
  while (((repaired[offset] ?? 0) & 0xc0) === 0x80) offset--
  throw new HttpError(
    400,
    `${subject} is not valid UTF-8 at byte ${offset}. Send UTF-8, or declare the charset in Content-Type`,
  )
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const utf16 = Buffer.allocUnsafe(bytes.length)
  let length = 0
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const point = littleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset)
    if (point >= 0xd800 && point <= 0xdfff) throw new RangeError('A surrogate is no character')
    if (point <= 0xffff) length = utf16.writeUInt16LE(point, length)
    else length += utf16.write(String.fromCodePoint(point), length, 'utf16le')
  }
  return utf16.toString('utf16le', 0, length)
}

// A form needs one for every name and value. Only the labels that TextDecoder knows get in, so this stays small.
const decoders = new Map<string, Decoder>()

function decoderFor(encoding: string): Decoder {
  try {
    const decoder = decoders.get(encoding) ?? new TextDecoder(encoding, { fatal: true, ignoreBOM: true })
    decoders.set(encoding, decoder)
    return decoder
  } catch {
    throw new HttpError(415, `The charset ${quoteLabel(encoding)} is not supported. Send UTF-8`)
  }
}
