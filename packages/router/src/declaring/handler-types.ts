import type { Context, Handler, Middleware, RouteOptions, Schema } from '@turnout/context'
import type { NoValue, OutputOf, ResponseSchemas } from '@turnout/context/internal'
import type { ParamsOf } from '../patterns/params.ts'

interface CheckedBody<Body> {
  getBody(): Promise<Body>
}

interface CheckedQuery<Query> {
  getQuery(): Query
  getQuery<Name extends keyof Query>(name: Name): Query[Name]
  getQuery<Name extends keyof Query, Fallback>(
    name: Name,
    fallback: Fallback,
  ): NonNullable<Query[Name]> | Fallback
  getQueryAll<Name extends keyof Query>(name: Name): FlatArray<NonNullable<Query[Name]>[], 1>[]
}

type AnswerOf<Responses> = Responses extends Schema
  ? OutputOf<Responses>
  : Responses extends undefined
    ? unknown
    : OutputOf<Responses[keyof Responses]>

/** The typed readers come first, so they win over the plain ones, and the whole is still a `Context`. */
type CheckedHandler<Params, Body, Query, Answer> = (
  ctx: (Body extends Schema ? CheckedBody<OutputOf<Body>> : unknown) &
    (Query extends Schema ? CheckedQuery<OutputOf<Query>> : unknown) &
    Context<Params, Answer>,
) => Answer | NoValue | Promise<Answer | NoValue>

/**
 * Takes every value, as `unknown` does, but keeps literals and tuples from widening. A function without parameters
 * keeps the type that it got under an earlier overload, so `() => ({ ok: true })` would otherwise not fit its schema.
 */
type AnyAnswer =
  | NonNullable<unknown>
  | null
  | undefined
  | ''
  | 0
  | boolean
  | []
  | AnyAnswer[]
  | { [name: string]: AnyAnswer }

type PlainHandler<Params> = (ctx: Context<Params>) => AnyAnswer | Promise<AnyAnswer>

/** Declares a route. `Before` is what comes before the path: the methods, for `route`. */
export interface RouteCall<Inherited, Self, Before extends unknown[] = []> {
  // The commonest call has its own overload, which spares it the cost of `AnyAnswer`.
  <Pattern extends string>(
    ...route: [...Before, path: Pattern, handler: Handler<NoInfer<Inherited & ParamsOf<Pattern>>>]
  ): Self
  <Pattern extends string>(
    ...route: [
      ...Before,
      path: Pattern,
      ...middleware: Middleware<NoInfer<Inherited & ParamsOf<Pattern>>>[],
      handler: PlainHandler<NoInfer<Inherited & ParamsOf<Pattern>>>,
    ]
  ): Self
  <
    Pattern extends string,
    Body extends Schema | undefined = undefined,
    Query extends Schema | undefined = undefined,
    Responses extends ResponseSchemas | undefined = undefined,
  >(
    ...route: [
      ...Before,
      path: Pattern,
      options: RouteOptions<NoInfer<Inherited & ParamsOf<Pattern>>, Body, Query, Responses>,
      ...middleware: Middleware<NoInfer<Inherited & ParamsOf<Pattern>>>[],
      handler: NoInfer<CheckedHandler<Inherited & ParamsOf<Pattern>, Body, Query, AnswerOf<Responses>>>,
    ]
  ): Self
}
