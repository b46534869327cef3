import { type Context, type Key, key } from '@turnout/app'

export type Class = new (...services: never) => unknown
type AbstractClass = abstract new (...services: never) => unknown

/** Names a service: a class, which may be abstract, or a `key`. */
export type Token = AbstractClass | Key<unknown>

/** A class has a `name`, and so passes for a key of anything. That is why it is asked about first. */
export type ServiceOf<Named> = Named extends abstract new (
  ...services: never
) => infer Instance
  ? Instance
  : Named extends Key<infer Value>
    ? Value
    : never

export type ServicesOf<Tokens extends readonly unknown[]> = Extract<
  { -readonly [Index in keyof Tokens]: ServiceOf<Tokens[Index]> },
  unknown[]
>

type InjectOf<Given> = Given extends { inject: infer Tokens extends readonly unknown[] } ? Tokens : []

/** Nothing where a class's `inject` fits its constructor; else a demand whose text is the compiler's message. */
export type InjectCheck<Given> = Given extends new (
  ...services: infer Needed
) => unknown
  ? number extends InjectOf<Given>['length']
    ? { 'static inject must end in: as const': true }
    : ServicesOf<InjectOf<Given>> extends Needed
      ? unknown
      : { 'static inject must list what the constructor takes': Needed }
  : { 'a class that is not abstract is needed': true }

/** The same for a list of services that takes the place of a class's own. */
export type OtherInjectCheck<Given, Tokens> = Given extends new (
  ...services: infer Needed
) => unknown
  ? ServicesOf<Extract<Tokens, readonly unknown[]>> extends Needed
    ? unknown
    : { 'inject must list what the constructor takes': Needed }
  : { 'a class that is not abstract is needed': true }

/**
 * The request's context, as a per-request service that is always there.
 *
 * @example
 * services.perRequest(Locale, { inject: [RequestContext], create: (ctx) => ctx.getQuery('lang', 'en') })
 */
export const RequestContext: Key<Context> = key('RequestContext')

export function checkToken(token: unknown, owner: string): Token {
  const isNamed = typeof token === 'function' || typeof token === 'object'
  if (isNamed && typeof (token as Token | null)?.name === 'string') return token as Token
  const hint = token === undefined ? ' A circular import can cause that.' : ''
  const what = token === undefined || token === null ? token : `a value of type ${typeof token}`
  throw new TypeError(`${owner} was given ${what} where a class or a key belongs.${hint}`)
}

export function checkTokens(tokens: unknown, owner: string): Token[] {
  if (!Array.isArray(tokens)) throw new TypeError(`${owner} needs a list of classes and keys.`)
  return tokens.map((token) => checkToken(token, owner))
}
