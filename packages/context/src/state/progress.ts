/**
 * Where a request stands.
 *
 *     running ─── markFailed ───▶ recovering
 *        │                            │
 *   markCancelled                markCancelled
 *        ▼                            ▼
 *    cancelling ── markFailed ──▶ cancelled
 *
 * Each of these ends in `sent`, or in `handed on` where the request is left to whatever comes after the App.
 */
export type Phase = 'running' | 'recovering' | 'cancelling' | 'cancelled' | 'sent' | 'handed on'

/** The first answer stands. Only a middleware after its `next()`, or a reply hook, may replace it. */
type Answer = 'none' | 'standing' | 'replaceable'

/** The states of one request and of its answer. Every transition is a method here. */
export class Progress<Ctx extends object = object> {
  #phase: Phase = 'running'
  #answer: Answer = 'none'
  #ctx: Ctx

  constructor(ctx: Ctx) {
    this.#ctx = ctx
  }

  get phase(): Phase {
    return this.#phase
  }

  /** The context of the chain that counts. */
  get ctx(): Ctx {
    return this.#ctx
  }

  /** Whether `ctx` belongs to a chain that was cancelled. That chain may run on, but nothing it does counts. */
  isAbandoned(ctx: object): boolean {
    return ctx !== this.#ctx
  }

  get isAnswered(): boolean {
    return this.#answer !== 'none'
  }

  get isReplaceable(): boolean {
    return this.#answer === 'replaceable'
  }

  get takesAnswer(): boolean {
    return this.#answer !== 'standing'
  }

  markAnswered(): void {
    this.#answer = 'standing'
  }

  allowReplacement(): void {
    if (this.#answer === 'standing' && this.#phase !== 'sent') this.#answer = 'replaceable'
  }

  endReplacement(): void {
    if (this.#answer === 'replaceable') this.#answer = 'standing'
  }

  dropAnswer(): void {
    this.#answer = 'none'
  }

  /** True for the first failure only. The error handlers are asked once, or one that fails would be asked for ever. */
  markFailed(): boolean {
    if (this.#phase === 'running') this.#phase = 'recovering'
    else if (this.#phase === 'cancelling') this.#phase = 'cancelled'
    else return false
    return true
  }

  /** Abandons the chain for one with `successor`. False if it is too late, or was done before. */
  markCancelled(successor: Ctx): boolean {
    if (this.#phase === 'running') this.#phase = 'cancelling'
    else if (this.#phase === 'recovering') this.#phase = 'cancelled'
    else return false
    this.#ctx = successor
    return true
  }

  markHandedOn(): void {
    this.#phase = 'handed on'
  }

  markSent(): void {
    if (this.#phase !== 'handed on') this.#phase = 'sent'
    this.#answer = 'standing'
  }
}

/** How a request ended. */
export interface Outcome {
  /** The status that went out; undefined if the client left before one did. */
  readonly status: number | undefined
  /** What was thrown, if anything was: also where `onError` answered it, or a stream failed half way. */
  readonly error: unknown
  /** Whether the connection ended before the whole reply had gone out, as when the client left. */
  readonly aborted: boolean
}
