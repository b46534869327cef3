import type { Limits } from '../../request/limits.ts'
import { ByteCollector } from '../byte-collector.ts'
import { decodeText } from '../charset.ts'
import { type ContentType, parseContentType } from '../content-type.ts'
import { malformed, overLimit } from '../refusals.ts'
import { addField, emptyFields, type Fields } from '../urlencoded.ts'
import type { PartHead, PartSink } from './multipart-parser.ts'
import { decodeName, type RawName, rawNamesOf, relativePath, withoutDirectories } from './part-names.ts'
import type { Spool, SpooledFile } from './spool.ts'
import { withTransferEncoding } from './transfer-encoding.ts'
import { ReceivedUpload, type Upload } from './upload.ts'

export interface Form {
  readonly fields: Fields
  readonly files: Upload[]
  /** The fields as they were sent: in order, and with any `[]` in their names. */
  readonly pairs: [name: string, value: string][]
}

interface Part {
  /** How errors refer to it. */
  readonly label: string
  readonly name: Buffer
  readonly contentType: ContentType
}

interface FieldPart extends Part {
  readonly content: ByteCollector
}

interface FilePart extends Part {
  readonly fileName: RawName
  size: number
  content: ByteCollector | SpooledFile
}

const FILE_IN_MEMORY = 256 * 1024
const ALL_FILES_IN_MEMORY = 1024 * 1024
const LONGEST_CONTENT_TYPE = 1024
const MEDIA_TYPE = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+$/
const CHARSET_FIELD = Buffer.from('_charset_')

/** Gathers the parts of a multipart form, and holds them to the limits as their bytes arrive. */
export class FormBuilder {
  readonly #limits: Readonly<Limits>
  readonly #spool: Spool
  readonly #fields: FieldPart[] = []
  readonly #files: FilePart[] = []
  readonly #counts = { fields: 0, files: 0, nameBytes: 0, valueBytes: 0 }
  #fileBytesInMemory = 0

  constructor(limits: Readonly<Limits>, spool: Spool) {
    this.#limits = limits
    this.#spool = spool
  }

  startPart(head: PartHead): PartSink {
    const number = this.#fields.length + this.#files.length + 1
    const label = `part ${number} of the form`
    if ((head.contentType?.length ?? 0) > LONGEST_CONTENT_TYPE) {
      throw malformed(`the Content-Type of ${label} is over ${LONGEST_CONTENT_TYPE} bytes`)
    }
    const { name, fileName } = rawNamesOf(head, label)
    const part = { label, name, contentType: parseContentType(head.contentType) }
    const isFile = fileName !== undefined || isBinary(part.contentType)
    const write = isFile ? this.#startFile(part, fileName ?? '') : this.#startField(part)

    // These two also bound the file inputs left empty, which count as neither fields nor files.
    if (number > this.#limits.fields + this.#limits.fileCount) throw overLimit('fields', this.#limits)
    if (!fileName) this.#count('nameBytes', name.length, 'body')
    return withTransferEncoding(write, head.transferEncoding, label)
  }

  build(declaredCharset: string | undefined): Form {
    // Browsers fill a field of this name with the charset that they used.
    const charsetField = this.#fields.find(({ name }) => name.equals(CHARSET_FIELD))
    const charset = charsetField?.content.bytes().toString('latin1', 0, 40) || declaredCharset

    const form: Form = { fields: emptyFields(), files: [], pairs: [] }
    for (const { label, name, contentType, content } of this.#fields) {
      const value = decodeText(content.bytes(), contentType.charset ?? charset, `The text in ${label}`)
      form.pairs.push([decodeName(name, charset, label), value])
    }
    for (const [name, value] of form.pairs) addField(form.fields, name, value)
    for (const { label, name, contentType, content, fileName, size } of this.#files) {
      if (!fileName && size === 0) continue
      const sentName = decodeName(fileName, charset, label)
      const ownName = withoutDirectories(sentName, label)
      const description = {
        field: decodeName(name, charset, label),
        name: ownName,
        path: relativePath(sentName, ownName),
        type: MEDIA_TYPE.test(contentType.type) ? contentType.type : 'application/octet-stream',
        size,
      }
      const stored = content instanceof ByteCollector ? content.bytes() : content
      form.files.push(new ReceivedUpload(description, contentType.charset, stored))
    }
    return form
  }

  #startField({ label, name, contentType }: Part): PartSink['write'] {
    this.#count('fields', 1, 'fields')
    const content = new ByteCollector()
    this.#fields.push({ label, name, contentType, content })
    return (chunk) => {
      this.#count('valueBytes', chunk.length, 'body')
      content.add(chunk)
    }
  }

  #startFile({ label, name, contentType }: Part, fileName: RawName): PartSink['write'] {
    // An input with no file chosen has no file name. It becomes a file only if content follows.
    if (fileName) this.#count('files', 1, 'fileCount')
    const file: FilePart = { label, name, contentType, fileName, size: 0, content: new ByteCollector() }
    this.#files.push(file)
    return (chunk) => {
      if (!fileName && file.size === 0) this.#count('files', 1, 'fileCount')
      file.size += chunk.length
      if (file.size > this.#limits.fileSize) throw overLimit('fileSize', this.#limits)
      if (file.content instanceof ByteCollector) this.#makeRoom(file, file.content, chunk.length)
      file.content.add(chunk)
    }
  }

  #makeRoom(file: FilePart, held: ByteCollector, more: number): void {
    this.#fileBytesInMemory += more
    if (file.size <= FILE_IN_MEMORY && this.#fileBytesInMemory <= ALL_FILES_IN_MEMORY) return
    this.#fileBytesInMemory -= file.size
    file.content = this.#spool.createFile()
    file.content.add(held.bytes())
  }

  #count(what: 'fields' | 'files' | 'nameBytes' | 'valueBytes', amount: number, limit: keyof Limits): void {
    this.#counts[what] += amount
    if (this.#counts[what] > this.#limits[limit]) throw overLimit(limit, this.#limits)
  }
}

/** Some clients send such content without a file name. It could not survive as a text field. */
function isBinary({ type, format, charset }: ContentType): boolean {
  const isText = format !== 'bytes' || charset || /[/+](?:xml|yaml|graphql|javascript)$/.test(type)
  return !isText && MEDIA_TYPE.test(type)
}
