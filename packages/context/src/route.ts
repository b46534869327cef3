import type { Context } from './context.ts'
import type { Limits } from './request/limits.ts'
import type { Schema } from './schemas/schema.ts'
import type { Segment } from './segment.ts'

export type AnyParams = Record<string, unknown>

/** Runs the rest of the chain, and rejects with what was thrown there. */
export type Next = () => Promise<void>

// biome-ignore lint/suspicious/noConfusingVoidType: a bare `void` would let a middleware return anything
export type NoValue = void | undefined | { readonly '~context': true } | Response

/**
 * Runs before the handler. It stops the chain by answering; with `next` it can also act afterwards.
 *
 * @example
 * const signedIn: Middleware = (ctx) => {
 *   if (!ctx.getCookie('user', { signed: true })) ctx.end(401)
 * }
 */
export type Middleware<Params = AnyParams> = (ctx: Context<Params>, next: Next) => NoValue | Promise<NoValue>

/** Answers a request, by a sending method or by returning a value. */
export type Handler<Params = AnyParams> = (ctx: Context<Params>) => unknown

/** Answers like a handler. If it answers nothing or throws, the scope around it is asked. */
export type ErrorHandler<Params = AnyParams> = (error: unknown, ctx: Context<Params>) => unknown

export type Hook<Params = AnyParams> = (ctx: Context<Params>) => unknown

/** What packages and apps say about a route. Augment it to type your own entries. */
export interface RouteMeta {
  [name: string]: unknown
}

export type Constraints<Params = Record<string, never>> = {
  readonly [Name in keyof Params]?: RegExp | ((value: Exclude<Params[Name], undefined>) => boolean)
}

export type ResponseSchemas = Schema | { readonly [status: number]: Schema }

/** Options that a group hands down to its routes. */
export interface GroupOptions<Params = AnyParams> {
  /** For `urlFor`. A group's name prefixes those of its routes: `api.users`. */
  name?: string
  where?: Constraints<Params>
  meta?: RouteMeta
  /** Run once the reply has gone out. */
  after?: Hook<Params> | readonly Hook<Params>[]
  limits?: Partial<Limits>
}

export interface RouteOptions<Params = AnyParams, Body = Schema, Query = Schema, Responses = ResponseSchemas>
  extends GroupOptions<Params> {
  /** Checked after the middleware; `getBody()` then gives the schema's output. */
  body?: Body
  /** Checked after the middleware; `getQuery()` then gives the schema's output. */
  query?: Query
  /** Types the handler's answer and describes it. It is not checked at run time. */
  response?: Responses
}

/** A route as it will run, with what it inherits. */
export interface Route {
  /** Upper-case; `['*']` for any. */
  readonly methods: readonly string[]
  readonly pattern: string
  readonly name: string | undefined
  readonly meta: RouteMeta
  readonly segments: readonly Segment[]
  readonly options: Readonly<RouteOptions>
  /** The middleware in order, then the handler. */
  readonly handlers: readonly (Middleware | Handler)[]
}
