import { html } from '@turnout/app'
import type { Liquid } from 'liquidjs'
import type { FilterCall } from './extensions.ts'
import type { Library, Markup } from './markup.ts'

type Filter = (this: FilterCall, ...given: unknown[]) => unknown
type Mend = (
  original: (...given: unknown[]) => string,
  value: unknown,
  given: unknown[],
  call: FilterCall,
) => unknown

const TRIMMING = ['strip', 'lstrip', 'rstrip', 'strip_newlines', 'squish', 'normalize_whitespace']
const JSON_FILTERS = ['json', 'jsonify', 'inspect']

/** For text that may hold entities already. */
function escapeOnce(markup: string): string {
  return markup.replace(/&(?!#?\w+;)|[<>"']/g, (character) => String(html`${character}`))
}

/** With these as \u escapes, no value can end a script element or open a comment in one. */
function escapeJson(json: string): string {
  return json.replace(/[<>&'\u2028\u2029]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** Liquid's own filters know only strings. These versions keep track of what has been escaped. */
export function mendFilters(
  liquid: Liquid,
  { toValue, TypeGuards }: Library,
  { is, trust, write }: Markup,
): void {
  function mend(names: string[], mended: Mend): void {
    for (const name of names) {
      const original = liquid.filters[name] as Filter
      liquid.registerFilter(name, function (value, ...given) {
        return mended((...passed) => original.apply(this, passed) as string, value, given, this)
      })
    }
  }
  const holdsMarkup = (value: unknown): boolean => (Array.isArray(value) ? value.some(is) : is(value))
  const asText = (value: unknown): unknown => (html.is(value) ? trust(String(value)) : value)
  const asEscaped = (value: unknown): unknown => (typeof value === 'string' ? trust(write(value)) : value)
  const asWritten = (value: unknown): string =>
    Array.isArray(value)
      ? value.map(asWritten).join('')
      : is(value)
        ? write(value)
        : String(toValue(value) ?? '')

  liquid.registerFilter('raw', (value) => trust(asWritten(value)))
  const names = Object.keys(liquid.filters)
  const textFilters = names.filter((name) => !['raw', 'default', ...JSON_FILTERS].includes(name))

  // A filter sees the text of markup. Its result is escaped at once, or a later `raw` would let that text loose.
  mend(textFilters, (original, value, given) => {
    if (!holdsMarkup(value) && !given.some(is)) return original(value, ...given)
    const result: unknown = original(asText(value), ...given.map(asText))
    return is(value) && Array.isArray(result) ? result.map(asEscaped) : asEscaped(result)
  })
  mend(['escape', 'xml_escape'], (_, value) => trust(escapeOnce(write(value))))
  mend(['escape_once'], (_, value) => trust(escapeOnce(asWritten(value))))
  mend(['newline_to_br'], (original, value) => trust(original(write(value))))
  mend(['strip_html'], (original, value) =>
    is(value) ? trust(escapeOnce(original(write(value)))) : original(value),
  )
  // With an argument, these strip more than white space, and could cut a tag.
  mend(TRIMMING, (original, value, given) =>
    is(value) && given.length === 0 ? trust(original(write(value))) : original(value, ...given),
  )
  mend(['append', 'prepend'], (original, value, given) =>
    is(value) || given.some(is)
      ? trust(original(write(value), ...given.map(write)))
      : original(value, ...given),
  )
  mend(['join'], (original, value, [separator = ' ']) =>
    holdsMarkup(value) || is(separator)
      ? trust(original([value].flat().map(write), write(separator)))
      : original(value, separator),
  )
  mend(['default'], (original, value, given) =>
    is(value) && write(value) ? value : original(asText(value), ...given),
  )
  mend(JSON_FILTERS, (original, value, given) => escapeJson(original(toValue(value), ...given) ?? 'null'))

  const evaluating = names.filter((name) => name.endsWith('_exp'))
  mend(evaluating, (original, value, given, { token }) => {
    if (TypeGuards.isQuotedToken(token.args[1])) return original(value, ...given)
    throw new Error(`${token.name} needs its expression in quotes: data is never evaluated`)
  })
}
