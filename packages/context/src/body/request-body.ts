import { Readable } from 'node:stream'
import type { Limits } from '../request/limits.ts'
import type { BodySource } from '../state/exchange.ts'
import { admit, BodyStream } from './body-stream.ts'
import { collect, NO_BYTES } from './byte-collector.ts'
import { decodeText } from './charset.ts'
import { type ContentType, parseContentType } from './content-type.ts'
import { parseJson } from './json.ts'
import { MultipartForm } from './multipart/multipart-form.ts'
import type { Upload } from './multipart/upload.ts'
import { writeForm } from './multipart/write-form.ts'
import { endedEarly, overLimit } from './refusals.ts'
import { ignore, mayGoUnawaited } from './unawaited.ts'
import { parseUrlencoded } from './urlencoded.ts'

type Outcome = Buffer | Error
type OnOutcome = (outcome: Outcome) => void
type Convert<Value> = (bytes: Buffer, type: ContentType, limits: Readonly<Limits>) => Value

const READ_AS_STREAM =
  'The body was already taken by getBodyStream(). To read it twice, call getBody(), getText() or getRawBody() first'
const READ_AS_FORM =
  'The multipart body was already parsed, and is not kept raw. Call getRawBody() before getBody() or getFiles()'

/** Reads one request's body on demand. Its promises can be awaited late, or never, without harm. */
export class RequestBody {
  readonly #source: BodySource
  #limits: Readonly<Limits>
  #buffered: Outcome | undefined
  /** Set while the body is being buffered. */
  #onBuffered: OnOutcome | undefined
  /** Why the source can no longer be read, once it has gone to something that keeps no copy. */
  #takenBecause: string | undefined
  #parsed: Promise<unknown> | undefined
  #form: MultipartForm | undefined
  #stream: Readable | undefined
  #needsDisposal = false
  #disposal: Promise<void> | undefined

  constructor(source: BodySource, limits: Readonly<Limits>) {
    this.#source = source
    this.#limits = limits
  }

  get needsDisposal(): boolean {
    return this.#needsDisposal
  }

  parsed(): Promise<unknown> {
    if (this.#parsed) return this.#parsed
    const type = this.#type()
    this.#parsed =
      type.format === 'multipart'
        ? mayGoUnawaited(this.#multipart(type).then((form) => form?.fields))
        : this.#read(parse, type)
    return this.#parsed
  }

  text(): Promise<string> {
    return this.#read(
      (bytes, { charset }) => (bytes.length === 0 ? '' : decodeText(bytes, charset)),
      this.#type(),
    )
  }

  raw(): Promise<Buffer> {
    return this.#read((bytes) => bytes, this.#type())
  }

  /** Throws at once where the headers rule the body out, so that the refusal can still be the reply. */
  stream(): Readable {
    this.#needsDisposal = true
    return this.#open(READ_AS_STREAM)
  }

  files(field?: string): Promise<Upload[]> {
    this.#needsDisposal = true
    const type = this.#type()
    if (type.format !== 'multipart') return Promise.resolve([])
    const isWanted = (file: Upload): boolean =>
      field === undefined || file.field === field || file.field === `${field}[]`
    return mayGoUnawaited(this.#multipart(type).then((form) => form?.files.filter(isWanted) ?? []))
  }

  /**
   * The content for a reader outside Turnout, which any number of others may come before and after. A multipart form is
   * parsed, so that its limits hold and its files are on disk, and written anew with the `boundary` that is given here.
   */
  copy(): { chunks: AsyncIterator<Buffer>; boundary?: string } {
    const type = this.#type()
    const isForm = type.format === 'multipart' && !(this.#buffered || this.#onBuffered)
    admit(this.#source, isForm ? 'uploadSize' : 'body', this.#limits)
    if (!isForm) return { chunks: this.#rawChunks() }
    this.#needsDisposal = true
    // The client's own could turn up in a part that has been decoded.
    const boundary = crypto.randomUUID()
    return { chunks: this.#formChunks(type, boundary), boundary }
  }

  async *#rawChunks(): AsyncGenerator<Buffer> {
    yield await this.raw()
  }

  async *#formChunks(type: ContentType, boundary: string): AsyncGenerator<Buffer> {
    const form = await this.#multipart(type)
    if (form) yield* writeForm(form, boundary)
  }

  /** Later reads obey these limits, also for bytes that are already buffered. */
  limitTo(limits: Readonly<Limits>): void {
    if (limits === this.#limits) return
    this.#limits = limits
    this.#parsed = undefined
  }

  /** Stops reading, and deletes temporary files once any save has finished. Never rejects. */
  dispose(): Promise<void> {
    if (this.#stream && !this.#stream.readableEnded) this.#stream.destroy(endedEarly())
    this.#disposal ??= this.#form?.dispose() ?? Promise.resolve()
    return this.#disposal
  }

  #type(): ContentType {
    return parseContentType(this.#source.header('content-type'))
  }

  // Callbacks below this point, so that a small body costs exactly one promise.
  #read<Value>(convert: Convert<Value>, type: ContentType): Promise<Value> {
    const promise = new Promise<Value>((resolve, reject) => {
      this.#buffer((outcome) => {
        try {
          if (outcome instanceof Error) throw outcome
          if (outcome.length > this.#limits.body) throw overLimit('body', this.#limits)
          resolve(convert(outcome, type, this.#limits))
        } catch (error) {
          // Deferred, as `promise` may not be assigned yet; still early enough to count as handled.
          queueMicrotask(() => promise.catch(ignore))
          reject(error)
        }
      })
    })
    return promise
  }

  #buffer(done: OnOutcome): void {
    const earlier = this.#onBuffered
    if (this.#buffered) done(this.#buffered)
    else if (earlier) this.#onBuffered = inTurn(earlier, done)
    else if (this.#takenBecause) done(new Error(this.#takenBecause))
    else if (!this.#source.hasBody()) done(NO_BYTES)
    else {
      try {
        this.#collect(done)
      } catch (error) {
        this.#onBuffered = undefined
        done(error as Error)
      }
    }
  }

  #collect(done: OnOutcome): void {
    const limits = this.#limits
    const coding = admit(this.#source, 'body', limits)
    this.#onBuffered = done
    const finish = (outcome: Outcome | 'too large'): void => {
      this.#buffered = outcome === 'too large' ? overLimit('body', limits) : outcome
      this.#onBuffered?.(this.#buffered)
      this.#onBuffered = undefined
    }
    if (coding) collect(new BodyStream(this.#source.streamBody(), coding, 'body', limits), finish)
    else this.#source.collectBody(limits.body, finish)
  }

  #open(takenBecause: string): Readable {
    const source = this.#source
    if (this.#takenBecause) throw new Error(this.#takenBecause)
    if (this.#buffered || this.#onBuffered || !source.hasBody()) {
      return new BodyStream(this.#replay(), undefined, 'uploadSize', this.#limits)
    }
    if (this.#disposal) throw endedEarly()
    const coding = admit(source, 'uploadSize', this.#limits)
    this.#takenBecause = takenBecause
    this.#stream = new BodyStream(source.streamBody(), coding, 'uploadSize', this.#limits)
    return this.#stream
  }

  #replay(): Readable {
    const replay = new Readable({ read: ignore })
    this.#buffer((outcome) => {
      if (outcome instanceof Error) replay.destroy(outcome)
      else {
        replay.push(outcome)
        replay.push(null)
      }
    })
    return replay
  }

  async #multipart(type: ContentType): MultipartForm['content'] {
    this.#needsDisposal = true
    if (!this.#form) {
      if (this.#disposal) throw endedEarly()
      if (!(this.#buffered || this.#onBuffered || this.#takenBecause || this.#source.hasBody()))
        return undefined
      this.#form = new MultipartForm(() => this.#open(READ_AS_FORM), type, this.#limits)
    }
    return this.#form.content
  }
}

function inTurn(first: OnOutcome, second: OnOutcome): OnOutcome {
  return (outcome) => {
    first(outcome)
    second(outcome)
  }
}

function parse(bytes: Buffer, { format, charset }: ContentType, limits: Readonly<Limits>): unknown {
  if (bytes.length === 0) return undefined
  if (format === 'bytes') return bytes
  if (format === 'urlencoded') return parseUrlencoded(bytes, charset, limits)
  const text = decodeText(bytes, charset)
  if (text === '') return undefined
  return format === 'json' ? parseJson(text, limits) : text
}
