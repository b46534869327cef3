import { finished, Readable, type Transform } from 'node:stream'
import { HttpError } from '../http-error.ts'
import type { Limits } from '../request/limits.ts'
import type { BodySource } from '../state/exchange.ts'
import { type Coding, codingOf, createInflater, wireLimit } from './content-coding.ts'
import { endedEarly, overLimit } from './refusals.ts'
import { ignore } from './unawaited.ts'

type SizeLimit = 'body' | 'uploadSize'

/** Refuses what the headers alone rule out, before a client that waits for `100 Continue` sends anything. */
export function admit(source: BodySource, limit: SizeLimit, limits: Readonly<Limits>): Coding | undefined {
  const coding = codingOf(source.header('content-encoding'))
  if (Number(source.header('content-length')) > wireLimit(limits[limit], coding))
    throw overLimit(limit, limits)
  return coding
}

/** A body, inflated, that fails as soon as it passes a limit. */
export class BodyStream extends Readable {
  readonly #wire: Readable
  readonly #limit: SizeLimit
  readonly #limits: Readonly<Limits>
  #inflater: Transform | undefined
  #received = 0
  #delivered = 0

  constructor(wire: Readable, coding: Coding | undefined, limit: SizeLimit, limits: Readonly<Limits>) {
    super()
    this.#wire = wire
    this.#limit = limit
    this.#limits = limits
    // A client that leaves must not end the process because the handler has no error listener yet.
    this.on('error', ignore)
    wire.on('data', (chunk: Buffer) => (coding ? this.#inflate(chunk, coding) : this.#deliver(chunk, wire)))
    finished(wire, { writable: false }, (error) => {
      if (error) this.destroy(error.code === 'ERR_STREAM_PREMATURE_CLOSE' ? endedEarly() : error)
      else if (this.#inflater) this.#inflater.end()
      else this.push(null)
    })
  }

  override _read(): void {
    const upstream = this.#inflater ?? this.#wire
    upstream.resume()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#inflater?.destroy()
    this.#wire.destroy()
    done(error)
  }

  #deliver(chunk: Buffer, from: Readable): void {
    this.#delivered += chunk.length
    if (this.#delivered > this.#limits[this.#limit]) this.#refuse()
    else if (!this.push(chunk)) from.pause()
  }

  #inflate(chunk: Buffer, coding: Coding): void {
    if (chunk[0] === undefined || this.destroyed) return
    // Compressed data can go on for ever and inflate to nothing.
    this.#received += chunk.length
    if (this.#received > wireLimit(this.#limits[this.#limit], coding)) {
      this.#refuse()
      return
    }
    this.#inflater ??= this.#startInflater(coding, chunk[0])
    if (!this.#inflater.write(chunk)) this.#wire.pause()
  }

  #startInflater(coding: Coding, firstByte: number): Transform {
    const inflater = createInflater(coding, firstByte)
    return inflater
      .on('data', (chunk: Buffer) => this.#deliver(chunk, inflater))
      .on('drain', () => this.#wire.resume())
      .on('end', () => this.push(null))
      .on('error', (cause) => {
        this.destroy(new HttpError(400, `The body is not valid ${coding} data: ${cause.message}`, { cause }))
      })
  }

  #refuse(): void {
    this.destroy(overLimit(this.#limit, this.#limits))
  }
}
