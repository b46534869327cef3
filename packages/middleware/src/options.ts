import { checkOptions, hasMethods, type Rule, type Rules } from '@turnout/options'

export function isToken(value: unknown): value is string {
  return typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value)
}

export const NAMES: Rule = ['a list of names', (value) => Array.isArray(value) && value.every(isToken)]

export function checkMiddlewareOptions(owner: string, options: unknown, rules: Rules): void {
  // `use(csrf)` would otherwise run the factory on each request.
  if (hasMethods(options, 'onReply')) throw new TypeError(`${owner} makes a middleware: write use(${owner}).`)
  checkOptions(owner, options, rules)
}
