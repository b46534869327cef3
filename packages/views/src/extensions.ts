import type { Context } from '@turnout/app'
import type { Emitter, FilterImplOptions, Liquid, Context as Rendering, Token } from 'liquidjs'
import { requestOf } from './globals.ts'
import type { Library, Markup } from './markup.ts'

export type FilterCall = ThisParameterType<Extract<FilterImplOptions, (...given: never) => unknown>>

/** A filter gets its value, then its arguments; named ones come last, as one object. It may be async. */
export type ViewFilter = (value: never, ...given: never[]) => unknown

/** A tag gets the request's context, then its arguments as a filter does. */
export type ViewTag = (ctx: Context, ...given: never[]) => unknown

type Argument = FilterCall['token']['args'][number]

/** Liquid hands over a named argument as a pair, which only the template's text tells from a list. */
export function gatherArguments(
  written: readonly Argument[],
  values: unknown[],
  { unwrap }: Markup,
): unknown[] {
  const isNamed = (_: unknown, index: number): boolean => Array.isArray(written[index])
  const positional = values.filter((value, index) => !isNamed(value, index)).map(unwrap)
  const named = (values.filter(isNamed) as [string, unknown][]).map(([name, value]) => [name, unwrap(value)])
  return named.length > 0 ? [...positional, Object.fromEntries(named)] : positional
}

export function addFilter(liquid: Liquid, markup: Markup, name: string, filter: ViewFilter): void {
  liquid.registerFilter(name, function (value, ...given) {
    return Reflect.apply(filter, undefined, [
      markup.unwrap(value),
      ...gatherArguments(this.token.args, given, markup),
    ])
  })
}

export function addTag(
  liquid: Liquid,
  { Tag, evalToken }: Library,
  markup: Markup,
  name: string,
  tag: ViewTag,
): void {
  class Custom extends Tag {
    readonly #written: Argument[] = []

    constructor(...given: ConstructorParameters<typeof Tag>) {
      super(...given)
      const { tokenizer } = this
      for (tokenizer.skipBlank(); !tokenizer.end(); tokenizer.skipBlank()) {
        const argument = tokenizer.readFilterArg()
        tokenizer.assert(argument, `${name} cannot read its arguments`)
        this.#written.push(argument as Argument)
        tokenizer.skipBlank()
        if (tokenizer.peek() === ',') tokenizer.advance()
      }
    }

    *render(rendering: Rendering, emitter: Emitter): Generator<unknown, void, unknown> {
      const values: unknown[] = []
      for (const argument of this.#written) {
        if (Array.isArray(argument)) values.push([argument[0], yield evalToken(argument[1], rendering)])
        else values.push(yield evalToken(argument as Token, rendering))
      }
      const given = [requestOf(rendering.globals, name), ...gatherArguments(this.#written, values, markup)]
      emitter.write(markup.write(yield Reflect.apply(tag, undefined, given)))
    }
  }
  liquid.registerTag(name, Custom)
}
