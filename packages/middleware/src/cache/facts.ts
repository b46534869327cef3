import type { Context, Key } from '@turnout/app'
import { fingerprint, type NameOf, ObjectNames } from './fingerprint.ts'
import { sourcesOfHiddenState, storedValues } from './hidden-state.ts'
import { unwatched } from './watch.ts'

/**
 * Something about a request that a reply can depend on, by the name that entries store:
 *
 *     header:NAME   a request header           getCtx:key:NAME   a value under a typed key, or `text:NAME` under a string
 *     reply:NAME    a header set so far        hasCtx:key:NAME   whether there is one
 *     ip            the client's address       hidden            see hidden-state.ts
 *
 * Any other name is that of a member of `ctx` whose answers cannot be compared, such as `node`.
 */
export type Fact = string

export const HIDDEN: Fact = 'hidden'

export type RequestHeaders = Readonly<ReturnType<Context['getHeaders']>>

/** As `ctx.getHeader` finds it. */
export function headerIn(headers: RequestHeaders, name: string): unknown {
  return headers[name.replaceAll('_', '-')] ?? headers[name]
}

/** `getHeader` prefers `a-b` to `a_b`, and `getHeaders` does not, so both count. */
export function measureHeader(headers: RequestHeaders, name: string): string {
  return JSON.stringify([headerIn(headers, name), name.includes('_') && headers[name]])
}

/** Names the facts that one cache's replies read, and finds what they are for a request. */
export class Facts {
  readonly objects: ObjectNames = new ObjectNames()
  readonly #keys = new Map<string, Key<unknown>>()
  readonly #withObjects = new Set<Fact>()
  readonly #ambient = storedValues()

  /** What a use of `member` reads. */
  of(member: string, argument: unknown): Fact {
    if (member === 'getHeader') return `header:${String(argument).toLowerCase()}`
    if (member.startsWith('getCookie')) return 'header:cookie'
    if (member === 'accepts') return 'header:accept'
    if (member !== 'getCtx' && member !== 'hasCtx') return member
    if (typeof argument === 'string') return `${member}:text:${argument}`
    const key = argument as Key<unknown>
    if (!this.#keys.has(key.name)) this.#keys.set(key.name, key)
    // An entry has only the name to go by.
    return this.#keys.get(key.name) === key ? `${member}:key:${key.name}` : `a second key named ${key.name}`
  }

  /** Undefined where it cannot be told. */
  measure(ctx: Context, fact: Fact, nameOf: NameOf = this.objects.find): string | undefined {
    if (fact === HIDDEN) return unwatched(ctx, () => sourcesOfHiddenState(ctx, this.#ambient))
    if (fact === 'ip') return String(ctx.ip)
    const [, kind, name = ''] = /^(header|reply|\w+Ctx:\w+):(.*)$/s.exec(fact) ?? []
    if (kind === undefined) return undefined
    if (kind === 'header') return measureHeader(ctx.getHeaders(), name)
    if (kind === 'reply') return String(ctx.reply.headers[name])
    const key = kind.endsWith('text') ? name : this.#keys.get(name)
    if (key === undefined) return undefined
    if (!ctx.hasCtx(key)) return 'unset'
    if (kind.startsWith('has')) return 'set'
    const value = ctx.getCtx(key as Key<unknown>)
    // Large data that was named once is not gone through again for each hit.
    return this.objects.has(value as object) ? nameOf(value as object) : fingerprint(value, nameOf)
  }

  /**
   * Notes that `fact` held an object never met before. The first may be a constant, such as a database. After that,
   * they are made for each request, and no later one would match.
   */
  isFirstNewObject(fact: Fact): boolean {
    return !this.#withObjects.has(fact) && Boolean(this.#withObjects.add(fact))
  }
}
