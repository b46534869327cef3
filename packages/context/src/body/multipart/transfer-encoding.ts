import { HttpError } from '../../http-error.ts'
import { malformed, quoteLabel } from '../refusals.ts'
import { ignore } from '../unawaited.ts'
import type { PartSink } from './multipart-parser.ts'

/** Decodes as much of `text` as can be, and gives back the rest, which the next chunk completes. */
type Decode = (text: string, isLast: boolean, label: string) => [decoded: Buffer, rest: string]

const decodeBase64: Decode = (text, isLast, label) => {
  const digits = text.replace(/[ \t\r\n]+/g, '')
  if (/[^\w+/=-]|=[^=]|===/.test(digits) || (isLast && digits.length % 4 === 1)) {
    throw malformed(`${label} is not valid base64`)
  }
  // The last group is always held back, so that digits after its padding are noticed.
  const end = isLast ? digits.length : Math.max(0, digits.length - (digits.length % 4 || 4))
  return [Buffer.from(digits.slice(0, end), 'base64'), digits.slice(end)]
}

const decodeQuotedPrintable: Decode = (text, isLast) => {
  const unfinished = isLast ? -1 : text.indexOf('=', text.length - 2)
  const end = unfinished === -1 ? text.length : unfinished
  const decoded = text
    .slice(0, end)
    .replace(/=(?:\r\n|([\da-f]{2}))/gi, (_, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : '',
    )
  return [Buffer.from(decoded, 'latin1'), text.slice(end)]
}

/** Undoes a part's Content-Transfer-Encoding, which clients built on mail libraries still use. */
export function withTransferEncoding(write: PartSink['write'], header: string, label: string): PartSink {
  const name = header.trim()
  if (!name || name === 'binary' || name === '8bit' || name === '7bit') return { write, end: ignore }
  if (name !== 'base64' && name !== 'quoted-printable') {
    throw new HttpError(415, `The Content-Transfer-Encoding ${quoteLabel(name)} of ${label} is not supported`)
  }

  const decode = name === 'base64' ? decodeBase64 : decodeQuotedPrintable
  let pending = ''
  const pass = (text: string, isLast: boolean): void => {
    const [decoded, rest] = decode(pending + text, isLast, label)
    pending = rest
    if (decoded.length > 0) write(decoded)
  }
  return {
    write: (chunk) => pass(chunk.toString('latin1'), false),
    end: () => pass('', true),
  }
}
