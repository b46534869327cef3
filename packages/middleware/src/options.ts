/** What an option must be, in words that complete "needs its option to be", and the test of it. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean]

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

export function isToken(value: unknown): value is string {
  return typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value)
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === 'function')
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Rule {
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`
  return [
    `a whole number, ${range}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  ]
}

export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function']
export const TEXT: Rule = ['a string that is not empty', isText]
export const NAMES: Rule = ['a list of names', (value) => Array.isArray(value) && value.every(isToken)]
export const SECONDS: Rule = [
  'a number of seconds above 0',
  (value) => typeof value === 'number' && value > 0 && value < 1e12,
]
/** Node fires a longer timer at once. */
export const MILLISECONDS: Rule = [
  `a number of milliseconds from 1 to ${2 ** 31 - 1}`,
  (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
]

/** Throws on an unknown option or an unfit value. `undefined` means that an option was not given. */
export function checkOptions(owner: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!isRecord(options)) throw new TypeError(`${owner} takes its options as an object.`)
  // `use(csrf)` would otherwise run the factory on each request.
  if (hasMethods(options, 'onReply')) throw new TypeError(`${owner} makes a middleware: write use(${owner}).`)
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ')
      throw new TypeError(
        `${owner} has no option '${name}'. ${known ? `Its options are ${known}` : 'It has none'}.`,
      )
    }
    const [expected, test] = rules[name] as Rule
    if (value !== undefined && !test(value)) {
      throw new TypeError(`${owner} needs its option '${name}' to be ${expected}.`)
    }
  }
}
