import type { Context, Handler, Middleware, RouteOptions, Schema, ServerEvent } from '@turnout/context'
import type { EventSchemas, NoValue, OutputOf, ResponseSchemas } from '@turnout/context/internal'
import type { ParamsOf } from '../patterns/infer-params.ts'

interface CheckedBody<Body> {
  getBody(): Promise<Body>
  getField<Name extends keyof Body>(name: Name): Promise<Body[Name]>
  getField<Name extends keyof Body, Fallback>(
    name: Name,
    fallback: Fallback,
  ): Promise<Exclude<Body[Name], undefined> | Fallback>
}

interface CheckedHeaders<Headers> {
  getHeader<Name extends keyof Headers>(name: Name): Headers[Name]
  getHeader<Name extends keyof Headers, Fallback>(
    name: Name,
    fallback: Fallback,
  ): NonNullable<Headers[Name]> | Fallback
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

/** An event with no name is a `message`. */
type EventOf<Events> = Events extends Schema
  ? ServerEvent<OutputOf<Events>>
  : Events extends undefined
    ? ServerEvent
    : {
        [Name in keyof Events]: ServerEvent<OutputOf<Events[Name]>> &
          (Name extends 'message' ? { event?: Name } : { event: Name })
      }[keyof Events]

/** A schema that is not yet inferred is `never`, which must not hide the params from a call such as `websocket(…)`. */
type With<Given, Readers> = [Given] extends [never] ? unknown : Given extends Schema ? Readers : unknown

/** The typed readers come first, so they win over the plain ones, and the whole is still a `Context`. */
type CheckedContext<Params, Body, Query, Headers, Answer, Events> = With<Body, CheckedBody<OutputOf<Body>>> &
  With<Query, CheckedQuery<OutputOf<Query>>> &
  With<Headers, CheckedHeaders<OutputOf<Headers>>> &
  Context<Params, Answer, EventOf<Events>>

type CheckedHandler<Ctx, Answer> = (ctx: Ctx) => Answer | NoValue | Promise<Answer | NoValue>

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

/** The commonest call, which needs the least inference. */
type BareCall<Inherited, Self, Before extends unknown[]> = <Pattern extends string>(
  ...route: [...Before, path: Pattern, handler: Handler<NoInfer<Inherited & ParamsOf<Pattern>>>]
) => Self

type MiddlewareCall<Inherited, Self, Before extends unknown[]> = <Pattern extends string>(
  ...route: [
    ...Before,
    path: Pattern,
    ...middleware: Middleware<NoInfer<Inherited & ParamsOf<Pattern>>>[],
    handler: PlainHandler<NoInfer<Inherited & ParamsOf<Pattern>>>,
  ]
) => Self

/** `Between` has a place for each middleware after the options, whose own place a middleware may take too. */
type OptionsCall<Inherited, Self, Before extends unknown[], Between extends unknown[]> = <
  Pattern extends string,
  Body extends Schema | undefined = undefined,
  Query extends Schema | undefined = undefined,
  Responses extends ResponseSchemas | undefined = undefined,
  Headers extends Schema | undefined = undefined,
  Events extends EventSchemas | undefined = undefined,
>(
  ...route: [
    ...Before,
    path: Pattern,
    options:
      | RouteOptions<NoInfer<Inherited & ParamsOf<Pattern>>, Body, Query, Responses, Headers, Events>
      | Middleware<NoInfer<Inherited & ParamsOf<Pattern>>>,
    ...middleware: { [Place in keyof Between]: Middleware<NoInfer<Inherited & ParamsOf<Pattern>>> },
    handler: NoInfer<
      CheckedHandler<
        CheckedContext<Inherited & ParamsOf<Pattern>, Body, Query, Headers, AnswerOf<Responses>, Events>,
        AnswerOf<Responses>
      >
    >,
  ]
) => Self

/**
 * Declares a route. `Before` is what comes before the path: the methods, for `route`.
 *
 * The calls of fixed length are there for their errors, which point at one argument and not at the whole list. They
 * stand twice: after a slip TypeScript types the handler by the first overload, and reports the last.
 */
export interface RouteCall<Inherited, Self, Before extends unknown[] = []>
  extends BareCall<Inherited, Self, Before>,
    OptionsCall<Inherited, Self, Before, []>,
    OptionsCall<Inherited, Self, Before, [1]>,
    OptionsCall<Inherited, Self, Before, [1, 2]>,
    MiddlewareCall<Inherited, Self, Before>,
    OptionsCall<Inherited, Self, Before, unknown[]>,
    OptionsCall<Inherited, Self, Before, [1, 2]>,
    OptionsCall<Inherited, Self, Before, [1]>,
    OptionsCall<Inherited, Self, Before, []> {}
