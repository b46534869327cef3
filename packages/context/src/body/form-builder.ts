import type { Limits } from '../limits.ts'
import { ByteCollector } from './byte-collector.ts'
import { decodeText } from './charset.ts'
import { decodeName, type PartHead, readPartHead, withoutDirectories } from './part-head.ts'
import type { PartHeaders, PartSink } from './part-splitter.ts'
import { ignore, overLimit } from './refusals.ts'
import type { Spool, SpooledFile } from './spool.ts'
import { withTransferEncoding } from './transfer-encoding.ts'
import { ReceivedUpload, type Upload } from './upload.ts'
import { addField, emptyFields, type Fields } from './urlencoded.ts'

export interface Form {
  readonly fields: Fields
  readonly files: Upload[]
}

interface Part {
  readonly head: PartHead
  size: number
  content: ByteCollector | SpooledFile
}

const FILE_IN_MEMORY = 256 * 1024
const ALL_FILES_IN_MEMORY = 1024 * 1024
const CHARSET_FIELD = Buffer.from('_charset_')

/** Gathers the parts of a multipart form, and holds them to the limits as their bytes arrive. */
export class FormBuilder {
  readonly #limits: Readonly<Limits>
  readonly #spool: Spool
  readonly #parts: Part[] = []
  readonly #counts = { fields: 0, nameless: 0, files: 0, nameBytes: 0, valueBytes: 0 }
  #fileBytesInMemory = 0

  constructor(limits: Readonly<Limits>, spool: Spool) {
    this.#limits = limits
    this.#spool = spool
  }

  startPart(headers: PartHeaders): PartSink {
    const head = readPartHead(headers, this.#parts.length + 1)
    const part: Part = { head, size: 0, content: new ByteCollector() }
    this.#parts.push(part)
    const write = head.fileName ? this.#startFile(part) : this.#startField(part)
    return withTransferEncoding({ write, end: ignore }, headers['content-transfer-encoding']?.[0], head.label)
  }

  build(declaredCharset: string | undefined): Form {
    const charset = this.#charsetField() || declaredCharset
    const form: Form = { fields: emptyFields(), files: [] }
    for (const { head, size, content: held } of this.#parts) {
      const { label, fileName, type } = head
      const field = decodeName(head.name, charset, label)
      const content = held instanceof ByteCollector ? held.bytes() : held
      if (!fileName) {
        addField(
          form.fields,
          field,
          decodeText(content as Buffer, head.charset ?? charset, `The text in ${label}`),
        )
      } else if (size > 0 || fileName.bytes.length > 0) {
        const name = withoutDirectories(decodeName(fileName, charset, label), label)
        form.files.push(new ReceivedUpload({ field, name, type, size }, head.charset, content))
      }
    }
    return form
  }

  #startField({ head, content }: Part): PartSink['write'] {
    this.#count('fields', 1, 'fields')
    this.#count('nameBytes', head.name.bytes.length, 'body')
    return (chunk) => {
      this.#count('valueBytes', chunk.length, 'body')
      content.add(chunk)
    }
  }

  #startFile(part: Part): PartSink['write'] {
    // An input with no file chosen has no file name. It becomes a file only if content follows.
    const isNameless = part.head.fileName?.bytes.length === 0
    if (isNameless) {
      this.#count('nameless', 1, this.#limits.fields > this.#limits.fileCount ? 'fields' : 'fileCount')
      this.#count('nameBytes', part.head.name.bytes.length, 'body')
    } else this.#count('files', 1, 'fileCount')

    return (chunk) => {
      if (isNameless && part.size === 0) this.#count('files', 1, 'fileCount')
      part.size += chunk.length
      if (part.size > this.#limits.fileSize) throw overLimit('fileSize', this.#limits)
      if (part.content instanceof ByteCollector) this.#makeRoom(part, part.content, chunk.length)
      part.content.add(chunk)
    }
  }

  #makeRoom(part: Part, held: ByteCollector, more: number): void {
    this.#fileBytesInMemory += more
    if (part.size <= FILE_IN_MEMORY && this.#fileBytesInMemory <= ALL_FILES_IN_MEMORY) return
    this.#fileBytesInMemory -= part.size
    part.content = this.#spool.createFile()
    part.content.add(held.bytes())
  }

  #count(what: Count, amount: number, limit: keyof Limits): void {
    this.#counts[what] += amount
    if (this.#counts[what] > this.#limits[limit]) throw overLimit(limit, this.#limits)
  }

  /** Browsers fill a field of this name with the charset that they used. */
  #charsetField(): string | undefined {
    const part = this.#parts.find(({ head }) => !head.fileName && head.name.bytes.equals(CHARSET_FIELD))
    return part?.content instanceof ByteCollector ? part.content.bytes().toString('latin1', 0, 40) : undefined
  }
}

type Count = 'fields' | 'nameless' | 'files' | 'nameBytes' | 'valueBytes'
