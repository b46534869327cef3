import { checkOption, checkOptions, type Rule, type Rules } from '@turnout/options'
import type { Attributes } from '../protocol.ts'

/** Options that do not fit each other, or the schema. */
export class Misfit extends TypeError {}

export function refuse(message: string): never {
  throw new Misfit(`dataTable(): ${message}`)
}

export function checkShape(place: string, options: unknown, rules: Rules, needed: string[] = []): void {
  const owner = `dataTable(): ${place}`
  checkOptions(owner, options, rules)
  for (const name of needed)
    checkOption(owner, name, (options as Record<string, unknown>)[name], rules[name] as Rule)
}

export const NUMBER: Rule = ['a number', Number.isFinite]

/** An attribute that looks like a rule would hold only in the browser, and others would run a row's text. */
export function checkAttributes(place: string, attributes: Attributes = {}): void {
  for (const name of Object.keys(attributes)) {
    if (/^(readonly|disabled|required|hidden|min|max|maxlength|pattern)$/i.test(name)) {
      refuse(
        `the attribute '${name}' of ${place} would not hold on the server. Use readonly, required, min, max, maxLength or validate.`,
      )
    }
    if (
      /^(on|(href|src|style|formaction|class|id|type|name|value)$)/i.test(name) ||
      !/^[a-z][\w:.-]*$/i.test(name)
    ) {
      refuse(`${place} cannot have the attribute '${name}'.`)
    }
  }
}

/** A row's values are an object's properties, where such a name would find the inherited one. */
export function checkName(name: string, table: string): void {
  if (name in Object.prototype)
    refuse(`JavaScript's objects have a '${name}' of their own. Write the column as '${table}.${name}'.`)
}

/** `'first_name'` gives `'First name'`. `'Unit Price'` and `'SKU'` are labels already. */
export function labelFor(name: string): string {
  if (/ |^\p{Lu}+$/u.test(name)) return name.replace(/^./u, (first) => first.toUpperCase())
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|[_-]+/g, ' ')
    .trim()
    .toLowerCase()
  return words === 'id' ? 'ID' : words.replace(/ id$/, '').replace(/^./, (first) => first.toUpperCase())
}
