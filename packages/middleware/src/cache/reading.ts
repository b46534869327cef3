import type { Context } from '@turnout/app'
import { type Fact, type Facts, HIDDEN, headerIn, measureHeader, type RequestHeaders } from './facts.ts'
import { isCredential, isOwnKey } from './personal.ts'
import { unwatched, watch } from './watch.ts'

const headerOf = (fact: Fact): string | undefined => /^header:(.*)$/s.exec(fact)?.[1]

/** The facts that `work` reads, beside its result. */
export async function withFactsRead<Result>(
  ctx: Context,
  facts: Facts,
  work: (ctx: Context) => Result | Promise<Result>,
): Promise<[Result, Set<Fact>]> {
  const read = new Set<Fact>()
  const stop = watch(ctx, (member, argument) => read.add(facts.of(member, argument)))
  try {
    return [await work(ctx), read]
  } finally {
    stop()
  }
}

/** What the making of one reply reads from its request. */
export class Reading {
  /** As they were sent, and as a lookup sees them. Later, `ctx` may give what a route's schema made of them. */
  readonly headers: RequestHeaders
  readonly #ctx: Context
  readonly #facts: Facts
  readonly #inKey: ReadonlySet<Fact>
  /** Each as it was when first read; undefined for one that no other request can be compared by. */
  readonly #read = new Map<Fact, string | undefined>()
  /** Values that were set behind the cache, and so come from reads that it saw. */
  readonly #made = new Set<unknown>()
  #isOver = false
  #isGuarded = false

  /** `inKey` are the facts that the cache's `key` is trusted to tell apart. */
  constructor(ctx: Context, facts: Facts, inKey: ReadonlySet<Fact>) {
    this.headers = unwatched(ctx, () => ({ ...ctx.getHeaders() }))
    this.#ctx = ctx
    this.#facts = facts
    this.#inKey = inKey
    this.#read.set(HIDDEN, facts.measure(ctx, HIDDEN))
    watch(ctx, (member, argument) => this.#note(member, argument))
  }

  /** Whether a guard ran, which a hit would skip. */
  get isGuarded(): boolean {
    return this.#isGuarded
  }

  /** What outer middleware and reply hooks read from here on is no part of the entry. */
  end(): void {
    this.#isOver = true
  }

  /** The fact that keeps the reply from being kept, if there is one. `vary` is what the reply says that it varies by. */
  obstacle(vary: readonly string[]): Fact | undefined {
    for (const [fact, value] of this.#read) {
      if (value === undefined) return fact
      const header = headerOf(fact)
      if (!header || !isCredential(header) || vary.includes(header) || this.#inKey.has(fact)) continue
      // Whoever reads credentials may be checking them, which a hit would skip after they are revoked.
      if (headerIn(this.headers, header) !== undefined) return fact
    }
    return undefined
  }

  /** What another request must have in common with this one, beside `vary`. */
  dependencies(vary: readonly string[]): Map<Fact, string | undefined> {
    const dependencies = new Map(this.#read)
    for (const name of vary) dependencies.delete(`header:${name}`)
    return dependencies
  }

  #note(member: string, argument: unknown): void {
    if (member === 'markPrivate') this.#isGuarded = true
    else if (this.#isOver || isOwnKey(argument)) return
    else if (member === 'setCtx') this.#made.add(argument)
    else if (!member.endsWith('Ctx') || !this.#made.has(argument)) {
      const fact = this.#facts.of(member, argument)
      if (this.#read.has(fact)) return
      const header = headerOf(fact)
      if (header) this.#read.set(fact, measureHeader(this.headers, header))
      else this.#measure(fact)
    }
  }

  #measure(fact: Fact): void {
    const facts = this.#facts
    let hasObjects = false
    let hasNewObjects = false
    const value = unwatched(this.#ctx, (ctx) =>
      facts.measure(ctx, fact, (object) => {
        hasObjects = true
        hasNewObjects ||= !facts.objects.has(object)
        return facts.objects.give(object)
      }),
    )
    if ((value === undefined || hasObjects) && this.#inKey.has(fact)) return
    this.#read.set(fact, hasNewObjects && !facts.isFirstNewObject(fact) ? undefined : value)
  }
}
