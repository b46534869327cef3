import { createReadStream } from 'node:fs'
import { copyFile, type FileHandle, link, mkdtemp, open, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { HttpError } from '../../http-error.ts'
import { ignore } from '../unawaited.ts'
import { saveFile } from './save-file.ts'

/** How far the network may run ahead of the disk. */
const BACKLOG_BYTES = 1024 * 1024
const BACKLOG_CHUNKS = 1024

const GONE =
  'The upload was deleted when its request ended. Read it, or call saveTo(), before the handler returns'

/** One request's temporary files: a private folder, written through one queue and one handle at a time. */
export class Spool {
  readonly #onError: (error: Error) => void
  readonly #queue: { name: string; chunks: Buffer[] }[] = []
  readonly #inUse = new Set<Promise<unknown>>()
  readonly #streams = new Set<Readable>()
  #folder = ''
  #fileCount = 0
  #current: { name: string; handle: FileHandle } | undefined
  #closing: Promise<void> | undefined
  #backlog = 0
  #writing: Promise<void> | undefined
  #onReady: (() => void) | undefined
  #hasFailed = false
  #removal: Promise<void> | undefined

  constructor(onError: (error: Error) => void) {
    this.#onError = onError
  }

  createFile(): SpooledFile {
    return new SpooledFile(this, String(++this.#fileCount))
  }

  append(name: string, chunk: Buffer): void {
    if (this.#hasFailed || this.#removal) return
    const last = this.#queue.at(-1)
    if (last?.name === name) last.chunks.push(chunk)
    else this.#queue.push({ name, chunks: [chunk] })
    // A tiny chunk weighs more than its bytes.
    this.#backlog += Math.max(chunk.length, BACKLOG_BYTES / BACKLOG_CHUNKS)
    this.#writing ??= this.#writeQueue()
  }

  whenReady(callback: () => void): void {
    if (this.#backlog < BACKLOG_BYTES) callback()
    else this.#onReady = callback
  }

  /** Resolves once everything appended is on disk, or its failure has been reported. */
  async finish(): Promise<void> {
    await this.#writing
    await this.#close().catch((cause) => this.#fail(cause))
  }

  /** Runs `work` on a finished file, and keeps the file until that is done. */
  async use<Value>(name: string, work: (path: string) => Promise<Value>): Promise<Value> {
    const working = work(this.#pathOf(name))
    this.#inUse.add(working)
    try {
      return await working
    } finally {
      this.#inUse.delete(working)
    }
  }

  stream(name: string): Readable {
    const stream = createReadStream(this.#pathOf(name))
    this.#streams.add(stream)
    return stream.on('error', ignore).on('close', () => this.#streams.delete(stream))
  }

  /** Never rejects. */
  remove(): Promise<void> {
    this.#removal ??= this.#remove()
    return this.#removal
  }

  async #remove(): Promise<void> {
    this.#queue.length = 0
    const closing = [...this.#streams].map(
      (stream) => new Promise((resolve) => stream.once('close', resolve).destroy(new Error(GONE))),
    )
    await Promise.allSettled([this.#writing, ...this.#inUse, ...closing])
    await this.#close().catch(ignore)
    if (!this.#folder) return
    await rm(this.#folder, { recursive: true, force: true, maxRetries: 2 }).catch((error: Error) =>
      process.emitWarning(`Turnout could not delete its temporary folder: ${error.message}`),
    )
  }

  #pathOf(name: string): string {
    if (this.#removal) throw new Error(GONE)
    return join(this.#folder, name)
  }

  async #writeQueue(): Promise<void> {
    try {
      this.#folder ||= await mkdtemp(join(tmpdir(), 'turnout-upload-'))
      for (let batch = this.#queue.shift(); batch; batch = this.#queue.shift()) {
        if (this.#current?.name !== batch.name) await this.#close()
        this.#current ??= { name: batch.name, handle: await open(join(this.#folder, batch.name), 'a', 0o600) }
        await writeAll(this.#current.handle, batch.chunks)
        for (const { length } of batch.chunks)
          this.#backlog -= Math.max(length, BACKLOG_BYTES / BACKLOG_CHUNKS)
        const onReady = this.#onReady
        this.#onReady = undefined
        if (onReady) this.whenReady(onReady)
      }
    } catch (cause) {
      this.#fail(cause)
    }
    this.#writing = undefined
  }

  /** Also waits for a close that another caller began, so that removal leaves no file open. */
  async #close(): Promise<void> {
    if (this.#current) this.#closing = this.#current.handle.close()
    this.#current = undefined
    await this.#closing
  }

  #fail(cause: unknown): void {
    this.#hasFailed = true
    this.#onError(new HttpError(500, 'The upload could not be written to the temporary folder', { cause }))
  }
}

async function writeAll(handle: FileHandle, chunks: Buffer[]): Promise<void> {
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
  const { bytesWritten } = await handle.writev(chunks)
  // A disk that fills up takes what fits and reports no error until the next write.
  if (bytesWritten < size) await handle.writeFile(Buffer.concat(chunks).subarray(bytesWritten))
}

/** The content of one upload that was too large for memory. */
export class SpooledFile {
  readonly #spool: Spool
  readonly #name: string
  #isLinked = false

  constructor(spool: Spool, name: string) {
    this.#spool = spool
    this.#name = name
  }

  add(chunk: Buffer): void {
    if (chunk.length > 0) this.#spool.append(this.#name, chunk)
  }

  bytes(): Promise<Buffer> {
    return this.#spool.use(this.#name, (path) => readFile(path))
  }

  stream(): Readable {
    return this.#spool.stream(this.#name)
  }

  saveTo(target: string): Promise<void> {
    // A link costs no copy and leaves the upload readable. Only one, or two saved files would change together.
    const mayLink = !this.#isLinked
    this.#isLinked = true
    return this.#spool.use(this.#name, (path) =>
      saveFile(target, (draft) =>
        mayLink ? link(path, draft).catch(() => copyFile(path, draft)) : copyFile(path, draft),
      ),
    )
  }
}
