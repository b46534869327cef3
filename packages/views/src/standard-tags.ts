import type { Context, Emitter, Liquid } from 'liquidjs'
import type { Library, Markup } from './markup.ts'

/** What `capture` and `block.super` give has been escaped already, and a block can be `required`. */
export function mendTags(liquid: Liquid, { BlockTag, CaptureTag }: Library, { trust }: Markup): void {
  class Capture extends CaptureTag {
    override *render(context: Context): Generator<unknown, void, string> {
      yield* super.render(context)
      const variables = context.bottom() as Record<string, unknown>
      variables[this.variable] = trust(variables[this.variable] as string)
    }
  }

  class Block extends BlockTag {
    readonly #isRequired: boolean

    constructor(...given: ConstructorParameters<typeof BlockTag>) {
      super(...given)
      const [token] = given
      // Liquid stops at a dash, which makes side-top and side-bottom one block.
      this.block = /[\w.-]+/.exec(token.args)?.[0] ?? ''
      this.#isRequired = /\S\s+required\s*$/.test(token.args)
      this.templates.unshift({ token, render: trustParent })
    }

    override *render(
      context: Context,
      emitter: Emitter,
    ): ReturnType<InstanceType<typeof BlockTag>['render']> {
      if (this.#isRequired) demandBlock(this.block, context)
      yield* super.render(context, emitter)
    }
  }

  /** Runs first in each block, in the scope that holds only `block`. */
  function trustParent(context: Context): void {
    const { block } = context.pop() as { block: { super(): unknown } }
    function* parent(): Generator<unknown, unknown, string> {
      return trust(yield block.super())
    }
    context.push(Object.assign(Object.create(null), { block: { super: parent } }))
  }

  // A capture can name a partial or a layout, and Liquid's loader takes only a string.
  for (const name of ['_parsePartialFile', '_parseLayoutFile'] as const) {
    const parse = liquid[name].bind(liquid)
    liquid[name] = (file, ...rest) => parse(String(file), ...rest)
  }

  liquid.registerTag('capture', Capture)
  liquid.registerTag('block', Block)
}

function demandBlock(name: string, context: Context): void {
  // Liquid keeps what stands outside any block under the empty name.
  const filled = Object.keys(context.getRegister<object>('blocks', {})).filter(Boolean)
  if (filled.includes(name)) return
  throw new Error(
    `This layout needs {% block ${name} %}, but the page has ${filled.join(', ') || 'no block'}`,
  )
}
