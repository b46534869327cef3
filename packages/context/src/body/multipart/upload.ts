import { writeFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { decodeText } from '../charset.ts'
import { mayGoUnawaited, warnUnlessAwaited } from '../unawaited.ts'
import { saveFile } from './save-file.ts'
import type { SpooledFile } from './spool.ts'

/**
 * A file from a multipart form. It lasts until the reply has gone out, so save what you want to keep.
 *
 * @example
 * const photo = await ctx.getFile('photo')
 * await photo?.saveTo(`uploads/${crypto.randomUUID()}`)
 */
export interface Upload {
  /** The name of the form field, as sent. */
  readonly field: string
  /** The client's name for the file, without directories. It can be empty. */
  readonly name: string
  /** `name` with its folders, as a folder upload sends them: `trip/day1/a.txt`. Always relative, and without `..`. */
  readonly path: string
  /** The media type that the client claims, in lower case and without parameters. */
  readonly type: string
  /** In bytes. */
  readonly size: number
  /** The content, decoded by its byte-order mark or declared charset, else as UTF-8. */
  text(): Promise<string>
  bytes(): Promise<Buffer>
  stream(): Readable
  /** Writes the whole file to `path`, or nothing. Makes missing folders, and replaces a file that is there. */
  saveTo(path: string | URL): Promise<void>
}

type Description = Pick<Upload, 'field' | 'name' | 'path' | 'type' | 'size'>

export class ReceivedUpload implements Upload {
  readonly field: string
  readonly name: string
  readonly type: string
  readonly size: number
  readonly #path: string
  readonly #charset: string | undefined
  readonly #content: Buffer | SpooledFile

  constructor(description: Description, charset: string | undefined, content: Buffer | SpooledFile) {
    this.field = description.field
    this.name = description.name
    this.#path = description.path
    this.type = description.type
    this.size = description.size
    this.#charset = charset
    this.#content = content
  }

  /** A getter, so that an upload which is sent or logged as JSON does not show the client's folders. */
  get path(): string {
    return this.#path
  }

  text(): Promise<string> {
    return mayGoUnawaited(this.bytes().then((bytes) => decodeText(bytes, this.#charset, 'The uploaded file')))
  }

  bytes(): Promise<Buffer> {
    const content = this.#content
    // A copy, as from a file: changing it must not change what is saved.
    return Buffer.isBuffer(content) ? Promise.resolve(Buffer.from(content)) : mayGoUnawaited(content.bytes())
  }

  stream(): Readable {
    const content = this.#content
    return Buffer.isBuffer(content)
      ? Readable.from([Buffer.from(content)], { objectMode: false })
      : content.stream()
  }

  saveTo(path: string | URL): Promise<void> {
    const target = path instanceof URL ? fileURLToPath(path) : resolve(path)
    const content = this.#content
    return warnUnlessAwaited(
      target,
      Buffer.isBuffer(content)
        ? saveFile(target, (draft) => writeFile(draft, content, { mode: 0o600 }))
        : content.saveTo(target),
    )
  }
}
