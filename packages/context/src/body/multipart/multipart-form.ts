import type { Readable, Writable } from 'node:stream'
import { HttpError } from '../../http-error.ts'
import type { Limits } from '../../request/limits.ts'
import type { ContentType } from '../content-type.ts'
import { endedEarly } from '../refusals.ts'
import { ignore } from '../unawaited.ts'
import type { Form } from './form-builder.ts'
import type { Spool } from './spool.ts'

// A byte-order mark or blanks before the first boundary would make busboy take the first part for a preamble.
const LEADING_BYTES = new Set(Buffer.from('\ufeff \t\r\n'))

let loading: Promise<typeof import('./machinery.ts')> | undefined

/** The reading of one multipart body, from its first byte to the removal of its temporary files. */
export class MultipartForm {
  /** Undefined if the body turns out empty. When it rejects, nothing is left on disk. */
  readonly content: Promise<Form | undefined>
  #spool: Spool | undefined
  #fail: (error: unknown) => void = ignore

  constructor(open: () => Readable, { boundary, charset }: ContentType, limits: Readonly<Limits>) {
    if (!boundary || !/^[ -~]{1,200}$/.test(boundary)) {
      throw new HttpError(
        400,
        'The multipart Content-Type has no valid boundary. When sending FormData, let the client set that header',
      )
    }
    this.content = this.#read(open(), boundary, charset, limits)
  }

  async dispose(): Promise<void> {
    this.#fail(endedEarly())
    await this.content.catch(ignore)
    await this.#spool?.remove()
  }

  async #read(
    body: Readable,
    boundary: string,
    charset: string | undefined,
    limits: Readonly<Limits>,
  ): Promise<Form | undefined> {
    // The first failure settles this, whether it comes from the client, a limit, the disk or dispose().
    const failure = new Promise<never>((_, reject) => {
      this.#fail = reject
    })
    failure.catch(ignore)
    body.on('error', this.#fail)

    let parser: Writable | undefined
    try {
      loading ??= import('./machinery.ts')
      const { createMultipartParser, FormBuilder, Spool } = await loading
      const spool = new Spool((error) => this.#fail(error))
      this.#spool = spool
      const builder = new FormBuilder(limits, spool)
      parser = await createMultipartParser(boundary, (head) => builder.startPart(head), this.#fail)
      const hasContent = await Promise.race([failure, this.#feed(body, parser, spool)])
      await Promise.race([failure, spool.finish()])
      return hasContent ? builder.build(charset) : undefined
    } catch (error) {
      body.destroy()
      parser?.destroy()
      await this.#spool?.remove()
      throw error
    }
  }

  /** Moves one chunk at a time, at the pace of the disk. Resolves to whether there was any. */
  #feed(body: Readable, parser: Writable, spool: Spool): Promise<boolean> {
    return new Promise((resolve) => {
      let hasContent = false
      const resume = (): void => void body.resume()
      const afterWrite = (): void => spool.whenReady(resume)
      parser.on('finish', () => resolve(true))
      body.on('end', () => (hasContent ? parser.end() : resolve(false)))
      body.on('data', (chunk: Buffer) => {
        const start = hasContent ? 0 : chunk.findIndex((byte) => !LEADING_BYTES.has(byte))
        if (start === -1) return
        hasContent = true
        body.pause()
        parser.write(chunk.subarray(start), afterWrite)
      })
    })
  }
}
