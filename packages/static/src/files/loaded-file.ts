import type { BigIntStats } from 'node:fs'
import type { RequestHeaders } from '../http/conditions.ts'
import { isCompressible } from '../http/content-type.ts'
import { acceptedEncodings, compress, type Encoding, inflatesTo } from '../http/encodings.ts'
import { type FileReply, type ReplyHeaders, Representation } from '../http/representation.ts'
import { openFile, type Place, readAndClose } from './disk.ts'
import { findSiblings, type Siblings, siblingPlace, stampOf, wasWrittenAfter } from './siblings.ts'

// Below this, compression saves less than its headers cost.
const MIN_COMPRESSED_BYTES = 256
// A generous guess at the headers and objects around the bytes, so that tiny files count too.
const OVERHEAD_BYTES = 2048

export const VARY: ReplyHeaders = { vary: 'Accept-Encoding' }

/** A file to load: where it is, its type and cache-control, and the most that may be read of it. */
export interface FileSource {
  readonly place: Place
  readonly headers: ReplyHeaders
  readonly maxBytes: number
}

/** A file in memory, with the encodings that have been asked for so far. */
export class LoadedFile {
  /** When reading began, by `performance.now()`. */
  loadedAt: number
  stamp: string | undefined
  onGrowth: (() => void) | undefined
  readonly #source: FileSource
  readonly #stats: BigIntStats
  readonly #siblings: Siblings
  readonly #identity: Representation
  /** Null where the encoding is not on offer, undefined where that is not known yet. */
  readonly #encoded: Record<Encoding, Representation | null | undefined>
  readonly #jobs: Partial<Record<Encoding, Promise<void>>> = {}

  /** Undefined if the file is gone or has become too large. */
  static async load(source: FileSource): Promise<LoadedFile | undefined> {
    const loadedAt = performance.now()
    const siblings = await findSiblings(source.place)
    const file = await readWithin(source.place, source.maxBytes)
    if (!file) return undefined
    const varies = siblings.br || siblings.gzip || isWorthCompressing(source, file.bytes)
    const headers = varies ? { ...source.headers, ...VARY } : source.headers
    const identity = await Representation.ofBytes(file.bytes, file.stats, headers)
    return new LoadedFile(source, file.stats, siblings, identity, loadedAt)
  }

  private constructor(
    source: FileSource,
    stats: BigIntStats,
    siblings: Siblings,
    identity: Representation,
    loadedAt: number,
  ) {
    this.loadedAt = loadedAt
    this.stamp = stampOf(stats, siblings, loadedAt)
    this.#source = source
    this.#stats = stats
    this.#siblings = siblings
    this.#identity = identity
    const unknownOrNone = isWorthCompressing(source, identity.bytes as Buffer) ? undefined : null
    this.#encoded = {
      br: siblings.br ? undefined : unknownOrNone,
      gzip: siblings.gzip ? undefined : unknownOrNone,
    }
  }

  get memoryBytes(): number {
    return (
      OVERHEAD_BYTES + this.#identity.size + (this.#encoded.br?.size ?? 0) + (this.#encoded.gzip?.size ?? 0)
    )
  }

  /** Takes the place of a later reading if that found nothing new, so that nothing is compressed twice. */
  absorb(later: LoadedFile): boolean {
    const isSame =
      later.#identity.etag === this.#identity.etag &&
      later.#stats.mtimeNs === this.#stats.mtimeNs &&
      [this.#siblings, later.#siblings].every(({ br, gzip }) => !br && !gzip)
    if (!isSame) return false
    this.loadedAt = later.loadedAt
    this.stamp = later.stamp
    return true
  }

  reply(request: RequestHeaders, head: boolean): FileReply | Promise<FileReply> {
    for (const encoding of acceptedEncodings(request)) {
      const encoded = this.#encoded[encoding]
      if (encoded) return encoded.reply(request, head)
      if (encoded === undefined) return this.#replyOnceEncoded(encoding, request, head)
    }
    return this.#identity.reply(request, head)
  }

  async #replyOnceEncoded(encoding: Encoding, request: RequestHeaders, head: boolean): Promise<FileReply> {
    this.#jobs[encoding] ??= this.#encode(encoding).finally(() => delete this.#jobs[encoding])
    await this.#jobs[encoding]
    return this.reply(request, head)
  }

  async #encode(encoding: Encoding): Promise<void> {
    const bytes = (await this.#readSibling(encoding)) ?? (await this.#compress(encoding))
    const headers = { ...this.#source.headers, ...VARY, 'content-encoding': encoding }
    this.#encoded[encoding] = bytes ? await Representation.ofBytes(bytes, this.#stats, headers) : null
    this.onGrowth?.()
  }

  async #readSibling(encoding: Encoding): Promise<Buffer | undefined> {
    if (!this.#siblings[encoding]) return undefined
    // The original can always stand in for a sibling that cannot be read.
    const place = siblingPlace(this.#source.place, encoding)
    const sibling = await readWithin(place, this.#source.maxBytes).catch(() => undefined)
    if (!sibling?.bytes.length) return undefined
    // One that was replaced since the original was read belongs to a later deploy.
    const isAsFound = sibling.stats.ctimeNs === this.#siblings[encoding].ctimeNs
    const isCurrent =
      (isAsFound && wasWrittenAfter(sibling.stats, this.#stats)) ||
      (await inflatesTo(sibling.bytes, encoding, this.#identity.bytes as Buffer))
    return isCurrent ? sibling.bytes : undefined
  }

  async #compress(encoding: Encoding): Promise<Buffer | undefined> {
    const original = this.#identity.bytes as Buffer
    if (!isWorthCompressing(this.#source, original)) return undefined
    const compressed = await compress(original, encoding)
    return compressed.length < original.length ? compressed : undefined
  }
}

function isWorthCompressing({ headers }: FileSource, bytes: Buffer): boolean {
  return bytes.length >= MIN_COMPRESSED_BYTES && isCompressible(headers['content-type'] as string)
}

async function readWithin(
  place: Place,
  maxBytes: number,
): Promise<{ bytes: Buffer; stats: BigIntStats } | undefined> {
  const file = await openFile(place)
  if (file && file.stats.size <= maxBytes) return readAndClose(file, maxBytes)
  await file?.handle.close()
  return undefined
}
