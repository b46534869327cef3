import type { Readable } from 'node:stream'
import type { Logger } from '@turnout/logger'
import { RequestBody } from '../body/request-body.ts'
import type { Fields } from '../body/urlencoded.ts'
import type { Key } from '../context-key.ts'
import { Draft } from '../reply/draft.ts'
import type { ServerEvent } from '../reply/events.ts'
import { isStream } from '../reply/reply.ts'
import type { AnyParams } from '../route.ts'
import type { AppRuntime, ScopeSettings } from './app-runtime.ts'
import type { Exchange } from './exchange.ts'
import { type Outcome, Progress } from './progress.ts'

const NO_PARAMS: AnyParams = Object.freeze({})

/** Written as a method, so that a state with a particular context is still a plain `RequestState`. */
type Hook<Ctx> = { run(ctx: Ctx): unknown }['run']

/** Writes a route's JSON and events by its schemas. */
export interface ReplyWriter {
  answer(state: RequestState, ctx: object, value: unknown, status: number | undefined): void
  writeEvent(message: ServerEvent): string | Promise<string>
}

export interface RequestScope extends ScopeSettings {
  /** Set at start-up, for a route whose replies are filtered. */
  replies: ReplyWriter | undefined
}

/** All that is known of one request. The App works on this; users' code gets `ctx`, its public face. */
export class RequestState<
  Ctx extends object = object,
  Runtime extends AppRuntime = AppRuntime,
  Scope extends RequestScope = RequestScope,
> {
  readonly exchange: Exchange
  readonly runtime: Runtime
  scope: Scope
  readonly progress: Progress<Ctx>
  readonly draft: Draft
  method: string
  path = '/'
  /** The path and query as sent, apart. */
  rawPath = '/'
  search = ''
  params: AnyParams = NO_PARAMS
  query: Fields | undefined
  /** The output of the route's schemas. */
  checked: Record<'body' | 'query' | 'header', { readonly value: unknown } | undefined> | undefined
  values: Map<Key<unknown> | string, unknown> | undefined
  replyHooks: Hook<Ctx>[] | undefined
  body: RequestBody | undefined
  /** Set once the request has ended, if anything waits for that. */
  outcome: Outcome | undefined
  /** The last error that was answered or logged. */
  error: unknown
  #id: string | undefined
  #log: Logger | undefined
  #aborter: AbortController | undefined
  #doneHooks: Hook<Ctx>[] | undefined

  constructor(
    exchange: Exchange,
    runtime: Runtime,
    scope: Scope,
    ContextClass: new (state: RequestState<Ctx, Runtime, Scope>) => Ctx,
  ) {
    this.exchange = exchange
    this.runtime = runtime
    this.scope = scope
    this.method = exchange.method
    this.progress = new Progress(new ContextClass(this))
    this.draft = new Draft(this)
  }

  get ctx(): Ctx {
    return this.progress.ctx
  }

  get id(): string {
    this.#id ??= crypto.randomUUID()
    return this.#id
  }

  set id(id: string) {
    this.#id = id
  }

  get log(): Logger {
    this.#log ??= this.scope.logger.child({ requestId: this.id })
    return this.#log
  }

  get aborter(): AbortController {
    if (this.#aborter) return this.#aborter
    const aborter = new AbortController()
    this.#aborter = aborter
    this.exchange.onEnd((aborted) => aborted && aborter.abort())
    return aborter
  }

  /** Whether `error` only reports that `signal` was aborted, and so is not worth a log record. */
  isAbort(error: unknown): boolean {
    const signal = this.#aborter?.signal
    if (!signal?.aborted) return false
    return error === signal.reason || (error instanceof Error && error.name === 'AbortError')
  }

  openBody(): RequestBody {
    this.body ??= new RequestBody(this.exchange, this.scope.limits)
    return this.body
  }

  /** Call after a read, which may have begun to spool uploads. */
  cleanUpAfter<Result>(read: Result): Result {
    if (this.body?.needsDisposal) this.onDone(undefined)
    return read
  }

  /** Closes a reply's stream when the request ends, whether it was sent, replaced or never read. */
  adopt(stream: Readable): void {
    // Its failure is read from the stream when it is sent. Until then it must not end the process.
    stream.on('error', (error) => {
      // `pipe` passes no failure on, so a stream that middleware has wrapped around this one would hang.
      const { body } = this.draft.reply
      if (isStream(body) && body !== stream && stream.readableFlowing !== null) body.destroy?.(error)
    })
    this.exchange.onEnd(() => stream.destroy())
  }

  onDone(hook: Hook<Ctx> | undefined): void {
    const isFirst = this.#doneHooks === undefined
    this.#doneHooks ??= []
    if (hook) this.#doneHooks.push(hook)
    if (!isFirst) return
    const work = this.#runWhenDone(this.#doneHooks)
    this.runtime.waitFor(work)
    this.exchange.waitUntil?.(work)
  }

  ended(): Promise<Outcome> {
    return new Promise((resolve) =>
      this.exchange.onEnd((aborted) => {
        this.outcome ??= { status: this.exchange.sentStatus(), error: this.error, aborted }
        resolve(this.outcome)
      }),
    )
  }

  async #runWhenDone(hooks: Hook<Ctx>[]): Promise<void> {
    await this.ended()
    for (const hook of hooks) {
      try {
        await hook(this.ctx)
      } catch (error) {
        this.log.error('A hook failed after the reply', { error })
      }
    }
    // A handler that outlives its client may still add hooks: they start a round of their own.
    this.#doneHooks = undefined
    await this.body?.dispose()
  }

  cancel(error: unknown, successor: Ctx): void {
    const isInTime = this.progress.markCancelled(successor)
    this.aborter.abort(error)
    if (isInTime) this.runtime.answerError(this, error)
  }
}
