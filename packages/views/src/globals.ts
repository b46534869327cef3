import type { Context } from '@turnout/app'

/** By a rendering's globals, which partials share. Kept aside, so that no template can reach the context. */
const requests: WeakMap<object, Context> = new WeakMap()

/** Outside a request it is a stand-in that throws when it is used, so that what has no use for it still works. */
export function requestOf(globals: object, user: string): Context {
  const refuse = (): never => {
    throw new Error(`${user} needs a request: render the view with ctx.render(), or pass ctx`)
  }
  return requests.get(globals) ?? new Proxy({} as Context, { get: refuse, set: refuse, has: refuse })
}

/** The variables that every template of one rendering sees. */
export function globalsFor(shared: object, ctx: Context | undefined): object {
  const globals: Record<string, unknown> = Object.create(null)
  if (ctx) requests.set(globals, ctx)
  for (const [name, value] of Object.entries(shared)) {
    // Liquid calls a function when it reads it. The result takes its place, so it runs once.
    const compute = (): unknown => {
      globals[name] = value(requestOf(globals, `The shared value ${name}`))
      return globals[name]
    }
    globals[name] = typeof value === 'function' ? compute : value
  }
  return globals
}
