type Rule = readonly [expected: string, test: (value: unknown) => boolean]
export type Rules = Readonly<Record<string, Rule>>

export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function']

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Throws unless `given` is an object with only `known` keys, so that a misspelt guard cannot vanish. */
export function checkKeys(given: unknown, known: readonly string[], owner: string): void {
  if (!isRecord(given)) throw new TypeError(`${owner} must be an object with any of: ${known.join(', ')}.`)
  const unknown = Object.keys(given).find((name) => !known.includes(name))
  if (unknown !== undefined) {
    throw new TypeError(`${owner} has no option '${unknown}'. Its options are ${known.join(', ')}.`)
  }
}

/** Throws on an unknown option or an unfit value. `undefined` means that an option was not given. */
export function checkOptions(owner: string, options: unknown, rules: Rules): void {
  if (!isRecord(options)) throw new TypeError(`${owner} takes its options as an object.`)
  checkKeys(options, Object.keys(rules), owner)
  for (const [name, [expected, test]] of Object.entries(rules)) {
    if (options[name] !== undefined && !test(options[name]))
      throw new TypeError(`${owner} needs its option '${name}' to be ${expected}.`)
  }
}

export function checkFunction(given: unknown, owner: string): void {
  if (typeof given !== 'function') throw new TypeError(`${owner} must be a function.`)
}
