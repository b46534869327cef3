import type { Readable } from 'node:stream'
import type { Logger } from '@turnout/logger'
import type { Progress } from '../state/progress.ts'
import {
  ANSWER_HEADERS,
  appendHeader,
  checkStatus,
  isStream,
  LIFETIME_HEADERS,
  type Reply,
  type ReplyBody,
  type ReplyHeaders,
} from './reply.ts'

/** Stands for the status among the names of headers. */
const STATUS = ':status'

interface DraftOwner {
  readonly progress: Progress
  readonly log: Logger
  readonly method: string
  readonly path: string
  adopt(stream: Readable): void
}

/** The reply in the making, and the rule of who may answer: the first answer stands. */
export class Draft {
  readonly #request: DraftOwner
  readonly #progress: Progress
  reply: Reply = { status: 200, headers: {}, body: null }
  hasStatus = false
  /** Outlasts any one answer, since it is about who asked. */
  isPrivate = false
  /** Set by `sendEvents`, whose stream has no end of its own for closing to wait for. */
  hasEndlessEvents = false
  /** An answer that counts already but is still being made, such as a file or a view. */
  pending: Promise<void> | undefined
  /** The stream that the answer's Content-Length was stated for. */
  sized: { body: ReplyBody; length: unknown } | undefined
  /** What was set since the answer became replaceable, and so is meant for its replacement. */
  #fresh: Set<string> | undefined
  #variesByAccept = false

  constructor(request: DraftOwner) {
    this.#request = request
    this.#progress = request.progress
  }

  /** Whether the holder of `ctx` may answer now. If so, the answer is theirs. */
  claim(ctx: object, status?: number): boolean {
    if (!this.#isOpenTo(ctx, 'answer')) return false
    if (this.#progress.isAnswered) this.#clearForReplacement(status ?? this.reply.status)
    this.#progress.markAnswered()
    return true
  }

  /** Gives whether the answer was taken. A Content-Type that was set before stands. */
  answer(ctx: object, body: ReplyBody, type: string | undefined, status?: number): boolean {
    if (status !== undefined) checkStatus(status)
    if (isStream(body)) this.#request.adopt(body)
    if (!this.claim(ctx, status)) return false
    if (status !== undefined) this.reply.status = status
    if (type !== undefined) this.reply.headers['content-type'] ??= type
    this.setBody(body)
    return true
  }

  setBody(body: ReplyBody): void {
    this.reply.body = body
    if (isStream(body)) this.sized = { body, length: this.reply.headers['content-length'] }
  }

  /** Takes a whole reply. Its headers stand as given, since they may be a copy of the present ones. */
  assign(ctx: object, reply: Reply): void {
    if (isStream(reply.body)) this.#request.adopt(reply.body)
    if (!this.#isOpenTo(ctx, 'answer')) return
    this.reply = reply
    this.restoreVary()
    this.pending = undefined
    this.#progress.markAnswered()
  }

  setStatus(ctx: object, status: number): void {
    checkStatus(status)
    if (!this.#isOpenTo(ctx, 'status')) return
    this.reply.status = status
    this.hasStatus = true
    this.touch(STATUS)
  }

  /** The headers, for the holder of `ctx` to change. A chain that was cancelled gets some that go nowhere. */
  headersFor(ctx: object): ReplyHeaders {
    // Reply hooks that were added before the cancel still hold the old context.
    return !this.#progress.isAbandoned(ctx) || this.#progress.isReplaceable ? this.reply.headers : {}
  }

  /** A guard that forgets its `return` must not hand out a cookie with its refusal. */
  takesCookie(ctx: object): boolean {
    return !this.isRefusal || this.#isOpenTo(ctx, 'cookie')
  }

  varyByAccept(): void {
    this.#variesByAccept = true
    this.restoreVary()
  }

  /** The reply still depends on Accept after a Vary of the handler's own has taken the header's place. */
  restoreVary(): void {
    if (this.#variesByAccept) appendHeader(this.reply.headers, 'vary', 'Accept')
  }

  /** Whether the client has been told no, by an answer that nothing may replace. */
  get isRefusal(): boolean {
    return !this.#progress.takesAnswer && this.reply.status >= 400
  }

  touch(header: string): void {
    if (!this.#progress.isReplaceable) return
    this.#fresh ??= new Set()
    this.#fresh.add(header)
  }

  /** Ends a middleware's turn. A status of 300 or more that it set is its answer. */
  endTurn(ctx: object): void {
    const isOwnStatus =
      !this.#progress.isAnswered || (this.#progress.isReplaceable && this.#fresh?.has(STATUS))
    if (this.reply.status >= 300 && isOwnStatus) this.claim(ctx)
    this.#progress.endReplacement()
  }

  /** Ends a handler's turn. With no answer the reply is 204, or the status that was set. */
  answerByDefault(): void {
    if (this.#progress.isAnswered) return
    this.#progress.markAnswered()
    if (!this.hasStatus && this.reply.status === 200 && this.reply.body === null) this.reply.status = 204
  }

  reopen(): void {
    this.#progress.allowReplacement()
    this.#fresh = undefined
  }

  /**
   * Answers now, with what `make` will give: a function that fills in the reply. A failure is the request's
   * error, unless the caller awaits the result and so has the chance to answer otherwise.
   */
  defer(ctx: object, make: () => Promise<() => void>, status?: number): Promise<void> {
    if (!this.claim(ctx, status)) return Promise.resolve()
    if (status !== undefined) this.reply.status = status
    let isAwaited = false
    const pending: Promise<void> = make().then((fill) => {
      if (this.pending !== pending) return
      fill()
      this.pending = undefined
    })
    this.pending = pending
    pending.catch(() => isAwaited && this.pending === pending && this.reopen())
    const awaited = (): Promise<void> => {
      isAwaited = true
      return pending
    }
    return {
      // biome-ignore lint/suspicious/noThenProperty: a native promise cannot tell whether it is awaited
      then: (onValue, onError) => awaited().then(onValue, onError),
      catch: (onError) => awaited().catch(onError),
      finally: (onEither) => awaited().finally(onEither),
      [Symbol.toStringTag]: 'Promise',
    }
  }

  /** Forgets the answer after an error. CORS and security headers, and cookies, stay. */
  discard(): void {
    const headers = { ...this.reply.headers }
    for (const name of ANSWER_HEADERS) delete headers[name]
    dropLifetime(headers)
    this.reply = { status: 200, headers, body: null }
    this.pending = undefined
    this.hasStatus = false
    this.#progress.dropAnswer()
  }

  #isOpenTo(ctx: object, what: string): boolean {
    if (this.#progress.isAbandoned(ctx)) return false
    if (this.#progress.takesAnswer) return true
    const { log, method, path } = this.#request
    const error = new Error(`A late ${what} was ignored: the request was already answered`)
    log.warn(error.message, { method, path, error })
    return false
  }

  #clearForReplacement(status: number): void {
    const { reply } = this
    if (status >= 400) dropLifetime(reply.headers, this.#fresh)
    for (const name of ANSWER_HEADERS) if (!this.#fresh?.has(name)) delete reply.headers[name]
    const describesOldAnswer =
      [101, 204].includes(reply.status) || (reply.status >= 206 && reply.status < 400)
    if (describesOldAnswer && !this.#fresh?.has(STATUS)) reply.status = 200
    reply.body = null
    this.pending = undefined
  }
}

/** A cache must not keep a refusal for as long as the answer that was meant. */
function dropLifetime(headers: ReplyHeaders, kept?: ReadonlySet<string>): void {
  for (const name of LIFETIME_HEADERS) {
    if (!kept?.has(name) && !String(headers[name]).includes('no-store')) delete headers[name]
  }
}
