// The overloads of `get`, `post` and the rest. Only one of them has the right length for a given call, so TypeScript
// reports a slip at its argument, and not as "No overload matches this call".
import type { Handler, Middleware, RouteOptions, Schema } from '@turnout/context'
import type { EventSchemas, ResponseSchemas } from '@turnout/context/internal'
import type { ParamsOf } from '../patterns/infer-params.ts'
import type { AnsweringHandler } from './answering-handler.ts'
import type { AnswerOf, CheckedContext } from './checked-context.ts'

type Each<Step, Places extends unknown[]> = { [Place in keyof Places]: Step }

/**
 * Any number of `Step`s. Where another overload has `Taken` such a list, this is too long to be tried.
 * `Given` is inferred through the last branch, which is never taken.
 */
type Spread<Step, Given extends unknown[], Taken> = Given extends Taken
  ? Each<never, [1, 2, 3, 4, 5, 6, 7, 8, 9]>
  : Given extends unknown[]
    ? Step[]
    : Each<unknown, Given>

/** The commonest call, which needs the least inference. */
type BareCall<Inherited, Self, Before extends unknown[]> = <Pattern extends string>(
  ...route: [...Before, path: Pattern, handler: Handler<NoInfer<Inherited & ParamsOf<Pattern>>>]
) => Self

/** `Places` has one for each middleware after the options, whose own place a middleware may take too. */
type OptionsCall<Inherited, Self, Before extends unknown[], Places extends unknown[] | 'spread'> = <
  Pattern extends string,
  Body extends Schema | undefined = undefined,
  Query extends Schema | undefined = undefined,
  Responses extends ResponseSchemas | undefined = undefined,
  Headers extends Schema | undefined = undefined,
  Events extends EventSchemas | undefined = undefined,
  Returned = never,
  Given extends unknown[] = [],
  AtCall = 0,
>(
  ...route: [
    ...Before,
    path: Pattern,
    options:
      | RouteOptions<NoInfer<Inherited & ParamsOf<Pattern>>, Body, Query, Responses, Headers, Events>
      | Middleware<NoInfer<Inherited & ParamsOf<Pattern>>>,
    ...middleware: Places extends unknown[]
      ? Each<Middleware<NoInfer<Inherited & ParamsOf<Pattern>>>, Places>
      : Spread<Middleware<NoInfer<Inherited & ParamsOf<Pattern>>>, Given, { length: 0 | 1 | 2 | 3 }>,
    handler: AnsweringHandler<
      NoInfer<
        CheckedContext<Inherited & ParamsOf<Pattern>, Body, Query, Headers, AnswerOf<Responses>, Events>
      >,
      AnswerOf<Responses>,
      Returned,
      AtCall
    >,
  ]
) => Self

/** For `get(path, ...middleware, handler)`, whose spread stands where the others need an argument. */
type SpreadCall<Inherited, Self, Before extends unknown[]> = <
  Pattern extends string,
  Given extends unknown[] = [],
>(
  ...route: [
    ...Before,
    path: Pattern,
    ...middleware: Spread<
      Middleware<NoInfer<Inherited & ParamsOf<Pattern>>>,
      Given,
      [] | [unknown, ...unknown[]]
    >,
    handler: Handler<NoInfer<Inherited & ParamsOf<Pattern>>>,
  ]
) => Self

/** Declares a route. `Before` is what comes before the path: the methods, for `route`. */
export interface RouteCall<Inherited, Self, Before extends unknown[] = []>
  extends BareCall<Inherited, Self, Before>,
    OptionsCall<Inherited, Self, Before, []>,
    OptionsCall<Inherited, Self, Before, [1]>,
    OptionsCall<Inherited, Self, Before, [1, 2]>,
    OptionsCall<Inherited, Self, Before, [1, 2, 3]>,
    OptionsCall<Inherited, Self, Before, [1, 2, 3, 4, ...unknown[]]>,
    OptionsCall<Inherited, Self, Before, 'spread'>,
    SpreadCall<Inherited, Self, Before> {}
