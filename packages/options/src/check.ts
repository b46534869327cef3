import { isRecord, type Rule, type Rules } from './rules.ts'

/** Throws on an unknown option or an unfit value. `undefined` means that an option was not given. */
export function checkOptions(owner: string, options: unknown, rules: Rules, example?: string): void {
  if (!isRecord(options))
    throw new TypeError(`${owner} takes its options as an object${example ? `, such as ${example}` : ''}.`)
  checkNames(owner, options, Object.keys(rules))
  for (const name in rules) {
    if (options[name] !== undefined) checkOption(owner, name, options[name], rules[name] as Rule)
  }
}

/** A misspelt option must not vanish, since it may be a guard. */
export function checkNames(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown === undefined) return
  const list = known.length > 0 ? `Its options are ${known.join(', ')}` : 'It has none'
  throw new TypeError(`${owner} has no option '${unknown}'. ${list}.`)
}

export function checkOption(
  owner: string,
  name: string,
  value: unknown,
  [expected, fits, shows]: Rule,
): void {
  if (fits(value)) return
  const given = shows && typeof value === 'string' ? `, not ${JSON.stringify(value.slice(0, 80))}` : ''
  throw new TypeError(`${owner} needs its option '${name}' to be ${expected}${given}.`)
}
