import { isUtf8 } from 'node:buffer'
import { decodeText } from './charset.ts'
import { parseContentType } from './content-type.ts'
import { parseHeaderValue } from './header-value.ts'
import { malformed, type PartHeaders } from './part-splitter.ts'
import { percentDecode } from './urlencoded.ts'

/** A name as it was sent. It is decoded last, as the field that gives a form's charset can come anywhere. */
export interface RawName {
  readonly bytes: Buffer
  /** Set for the `filename*=UTF-8''...` form, whose escapes are already decoded. */
  readonly charset?: string
}

/** What the headers of one part of a form say. */
export interface PartHead {
  /** How errors refer to the part. */
  readonly label: string
  readonly name: RawName
  /** Undefined for a text field. */
  readonly fileName: RawName | undefined
  readonly type: string
  readonly charset: string | undefined
}

const MEDIA_TYPE = /^[\w!#$&^.+-]{1,127}\/[\w!#$&^.+-]{1,127}$/
const NO_NAME: RawName = { bytes: Buffer.alloc(0) }

export function readPartHead(headers: PartHeaders, number: number): PartHead {
  const label = `part ${number} of the form`
  const { type: disposition, params } = parseHeaderValue(headers['content-disposition']?.[0] ?? '')
  const name = rawName(params, 'name')
  const fileName = rawName(params, 'filename')
  if (disposition !== 'form-data' || !(name || fileName)) {
    throw malformed(`${label} lacks a "Content-Disposition: form-data" header with a name`)
  }

  const { type, format, charset } = parseContentType(headers['content-type']?.[0])
  const isTyped = MEDIA_TYPE.test(type)
  // Some clients send binary content without a file name. It could not survive as text.
  const isBinary =
    isTyped && format === 'bytes' && !charset && !/[/+](?:xml|yaml|graphql|javascript)$/.test(type)
  return {
    label,
    name: name ?? NO_NAME,
    fileName: fileName ?? (isBinary ? NO_NAME : undefined),
    type: isTyped ? type : 'application/octet-stream',
    charset,
  }
}

function rawName(params: ReadonlyMap<string, string>, param: string): RawName | undefined {
  const [, charset, escaped] = /^([^']*)'[^']*'(.+)$/.exec(params.get(`${param}*`) ?? '') ?? []
  if (escaped) return { bytes: percentDecode(Buffer.from(escaped, 'latin1')), charset: charset || 'utf-8' }
  const plain = params.get(param) ?? params.get(`${param}*`)
  return plain === undefined ? undefined : { bytes: Buffer.from(plain, 'latin1') }
}

export function decodeName(
  { bytes, charset }: RawName,
  formCharset: string | undefined,
  label: string,
): string {
  const subject = `A name in ${label}`
  if (charset) return decodeText(bytes, charset, subject)
  // Clients write names in UTF-8 even where they declare another charset for the content.
  const name = isUtf8(bytes) ? bytes.toString() : decodeText(bytes, formCharset, subject)
  // Browsers, curl and fetch escape just these three.
  return name.replace(/%22|%0D|%0A/g, decodeURIComponent)
}

/** The last step of a path in either style, so that joining it to a folder cannot leave that folder. */
export function withoutDirectories(path: string, label: string): string {
  if (path.includes('\0')) throw malformed(`the file name in ${label} has a NUL character`)
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
  return name === '.' || name === '..' ? '' : name
}
