import type { Context } from '@turnout/app'
import { type Class, checkTokens, type Token } from './tokens.ts'

/** Its params are `never`, so it fits a function that wants any route's context. */
type SomeContext = Context<never, never>

/** The methods of a controller that can answer a route with `Given` for its context. */
export type ActionOf<Controller, Given = SomeContext> = Controller extends abstract new (
  ...services: never
) => infer Instance
  ? {
      [Name in keyof Instance & string]: Instance[Name] extends (ctx: Given) => unknown ? Name : never
    }[keyof Instance & string]
  : never

export type Eventually<Result> = Awaited<Result> | Promise<Awaited<Result>>

export type HandlerOf<Method> = Method extends (...given: infer Given) => infer Result
  ? (ctx: Given extends [] ? Context<unknown> : NonNullable<Given[0]>) => Eventually<Result>
  : never

/**
 * Wraps each controller action and injected handler. What it returns is the handler's answer.
 *
 * @example
 * const runner: ActionRunner = async ({ run }) => ({ data: await run() })
 */
export type ActionRunner = (call: {
  ctx: Context
  /** Undefined for a plain function. */
  controller: Class | undefined
  /** The method's or the function's name. */
  action: string
  /** Makes the services and calls the action. */
  run: () => Promise<unknown>
}) => unknown

export function checkAction(controller: Class, action: string): void {
  if (typeof controller !== 'function' || !controller.prototype) {
    throw new TypeError(
      `A controller must be a class, not ${controller === undefined ? 'undefined' : `a ${typeof controller}`}.`,
    )
  }
  const actions = new Map<string, number>()
  for (let at = controller.prototype; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (typeof value === 'function' && name !== 'constructor' && !actions.has(name))
        actions.set(name, value.length)
    }
  }
  const parameterCount = actions.get(action)
  if (parameterCount === undefined) {
    const known = [...actions.keys()].join(', ') || 'none'
    throw new TypeError(
      `${controller.name} has no action '${action}'. An action is a method, not a field. It has: ${known}.`,
    )
  }
  if (parameterCount > 1) throw new TypeError(`${controller.name}.${action} must take only ctx.`)
}

/** The services that one route gives a controller in place of its own. */
export function checkInject({ name, length }: Class, inject: unknown): Token[] {
  const tokens = checkTokens(inject, `The inject for ${name}`)
  if (tokens.length >= length) return tokens
  throw new TypeError(
    `${name} takes ${length} service${length > 1 ? 's' : ''}, but inject lists ${tokens.length}. It replaces the whole of ${name}.inject.`,
  )
}
