import type { BigIntStats } from 'node:fs'
import type { Readable } from 'node:stream'
import { type OpenFile, readAndClose, versionOf } from '../files/disk.ts'
import { FileStream } from '../files/file-stream.ts'
import { type ByteRange, evaluate, type RequestHeaders, type Validators } from './conditions.ts'

export type ReplyHeaders = Readonly<Record<string, string>>

/** May be shared between requests: copy the headers, and change nothing. */
export interface FileReply {
  /** 200, 206, 304, 412 or 416. */
  readonly status: number
  /** By lower-case name. All but a 304 have a `content-length`, which for HEAD is that of the body left out. */
  readonly headers: ReplyHeaders
  /** A stream must be read to its end or destroyed, which closes the file. */
  readonly body: Uint8Array | Readable | null
}

/** Up to this size a file is read whole, and its ETag comes from its bytes alone. */
export const SMALL_FILE_BYTES: number = 1024 * 1024

/** The replies for one version of a file in one encoding. The common ones are built once. */
export class Representation implements Validators {
  readonly etag: string
  readonly modifiedAt: number | undefined
  readonly size: number
  readonly bytes: Buffer | null
  readonly #whole: FileReply
  readonly #head: FileReply
  readonly #notModified: FileReply
  readonly #vary: ReplyHeaders

  static async ofBytes(bytes: Buffer, stats: BigIntStats, headers: ReplyHeaders): Promise<Representation> {
    return new Representation(await tagOf(bytes), bytes, stats, headers)
  }

  /** `headers` holds the type and the cache-control, and may hold an encoding, a disposition and `vary`. */
  constructor(etag: string, bytes: Buffer | null, stats: BigIntStats, headers: ReplyHeaders) {
    this.etag = etag
    this.modifiedAt = modifiedAtOf(stats)
    this.size = bytes ? bytes.length : Number(stats.size)
    this.bytes = bytes
    this.#vary = headers.vary ? { vary: headers.vary } : {}
    const all: Record<string, string> = {
      ...headers,
      'content-length': String(this.size),
      etag,
      'accept-ranges': 'bytes',
    }
    if (this.modifiedAt !== undefined) all['last-modified'] = new Date(this.modifiedAt).toUTCString()
    this.#whole = { status: 200, headers: all, body: bytes }
    this.#head = { status: 200, headers: all, body: null }
    const forCaches = { etag, 'cache-control': headers['cache-control'] as string, ...this.#vary }
    this.#notModified = { status: 304, headers: forCaches, body: null }
  }

  /** Without `bytes`, the body comes from `stream`, which is called only if one is due. */
  reply(request: RequestHeaders, head: boolean, stream?: (range: ByteRange) => Readable): FileReply {
    const outcome = evaluate(request, this, this.size)
    if (outcome === 304) return this.#notModified
    if (outcome === 200) {
      if (head) return this.#head
      return stream ? { ...this.#whole, body: stream({ start: 0, end: this.size - 1 }) } : this.#whole
    }
    if (typeof outcome === 'number') {
      // No cache-control: a cache must not keep a refusal for the file's lifetime.
      const range = outcome === 416 ? { 'content-range': `bytes */${this.size}` } : undefined
      return { status: outcome, headers: { ...range, ...this.#vary, 'content-length': '0' }, body: null }
    }
    const { start, end } = outcome
    const headers = {
      ...this.#whole.headers,
      'content-length': String(end + 1 - start),
      'content-range': `bytes ${start}-${end}/${this.size}`,
    }
    const body = head ? null : (stream?.(outcome) ?? (this.bytes as Buffer).subarray(start, end + 1))
    return { status: 206, headers, body }
  }
}

/** Answers from an open file with no cache. The file is closed, at once or by the reply's stream. */
export async function replyFromFile(
  file: OpenFile,
  headers: ReplyHeaders,
  request: RequestHeaders,
  head: boolean,
): Promise<FileReply> {
  if (file.stats.size <= SMALL_FILE_BYTES) {
    const { bytes, stats } = await readAndClose(file, SMALL_FILE_BYTES)
    return (await Representation.ofBytes(bytes, stats, headers)).reply(request, head)
  }
  let reply: FileReply | undefined
  try {
    const etag = await tagOf(Buffer.from(versionOf(file.stats)))
    const stream = (range: ByteRange): Readable => new FileStream(file, range)
    reply = new Representation(etag, null, file.stats, headers).reply(request, head, stream)
    return reply
  } finally {
    if (!reply?.body) await file.handle.close()
  }
}

/** Web Crypto hashes off the event loop, and loads on first use. */
async function tagOf(bytes: Buffer): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>)
  return `"${Buffer.from(digest).toString('base64url', 0, 15)}"`
}

function modifiedAtOf(stats: BigIntStats): number | undefined {
  // RFC 9110 forbids a time in the future.
  const seconds = Math.floor(Math.min(Number(stats.mtimeMs), Date.now()) / 1000)
  // Reproducible builds and images stamp every version of every file with second 0 or 1 of 1970.
  return seconds > 1 ? seconds * 1000 : undefined
}
