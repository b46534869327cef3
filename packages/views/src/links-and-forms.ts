import { type Context, type Html, html } from '@turnout/app'
import type { Liquid } from 'liquidjs'
import { gatherArguments, type ViewTag } from './extensions.ts'
import { requestOf } from './globals.ts'
import type { Library, Markup } from './markup.ts'

function csrfField(ctx: Context): Html {
  // A string key, so that any middleware can supply the token. A function makes one only for pages with a form.
  const source = ctx.getCtx('csrfToken')
  const token: unknown = typeof source === 'function' ? source() : source
  if (typeof token !== 'string') throw new Error('csrf_field needs csrf({ token: true }) before this route')
  return html`<input type="hidden" name="_token" value="${token}">`
}

function methodField(ctx: Context, given: unknown): Html {
  const method = String(given).toUpperCase()
  if (!['PUT', 'PATCH', 'DELETE'].includes(method))
    throw new Error("method_field takes 'PUT', 'PATCH' or 'DELETE'")
  if (!ctx.getConfig('methodOverride'))
    throw new Error('method_field needs new App({ methodOverride: true })')
  return html`<input type="hidden" name="_method" value="${method}">`
}

export const FORM_TAGS: Readonly<Record<string, ViewTag>> = {
  csrf_field: csrfField,
  method_field: methodField,
}

export function addUrlFilters(liquid: Liquid, { toValue }: Library, markup: Markup): void {
  for (const [name, absolute] of [
    ['url', false],
    ['absolute_url', true],
  ] as const) {
    liquid.registerFilter(name, function (route, ...given) {
      // A URL holds a capture's text, not its markup.
      const parts = gatherArguments(this.token.args, given, { ...markup, unwrap: toValue })
      if (parts.some((part) => typeof part !== 'object'))
        throw new Error(`${name} takes params by name, as in ${name}: id: 7`)
      const params = Object.assign(Object.create(null), ...parts)
      return requestOf(this.context.globals, name).urlFor(toValue(route), params, { absolute })
    })
  }
}
