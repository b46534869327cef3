// Holds a handler to its response schema. TypeScript's own account of a misfit runs to a dozen lines of whole row
// types, so a handler that does not fit is held to a sentence that names the member.
import type { NoValue } from '@turnout/context/internal'
import type { Misfits } from './misfits.ts'

type Returnable<Answer> = Answer | NoValue | Promise<Answer | NoValue>

type Sentence<Returned, Answer> =
  `${Misfits<Exclude<Awaited<Returned>, NoValue>, Answer, 'reply'>}, which the response schema does not allow`

/** TypeScript points at what a short function returns. For an asynchronous one, which is rarely short, it would say all twice. */
type Complaint<Returned, Text> = [Returned] extends [Promise<unknown>] ? Text : (ctx: never) => Text

/** A misfit that cannot be put into words is left to the plain check. */
type Verdict<Returned, Answer> = (() => Returned) extends () => Returnable<Answer>
  ? 'fits'
  : [Sentence<Returned, Answer>] extends [never]
    ? 'fits'
    : 'misfit'

/** `Type`, but unknown to TypeScript until `AtCall` is known. */
type Postponed<Type, AtCall> = [Type][[AtCall] extends [0] ? 0 : never]

/**
 * `Returned` is inferred through the last branch, which is never taken. `AtCall` is a type parameter of the route
 * call that nothing infers. So the choice is made at each call, also where the caller's own type parameters leave
 * the verdict open: such a handler is checked in the plain way.
 */
export type AnsweringHandler<Ctx, Answer, Returned, AtCall> = [AtCall] extends [0]
  ? NoInfer<
      Postponed<[Verdict<Returned, Answer>], AtCall> extends ['misfit']
        ? Complaint<Returned, Sentence<Returned, Answer>>
        : (ctx: Ctx) => Returnable<Answer>
    >
  : (ctx: Ctx) => Returned
