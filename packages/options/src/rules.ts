export type Test = (value: unknown) => boolean

/**
 * What an option must be, in words that complete "needs its option to be", and the test of it.
 * An unfit value may be a misplaced secret, so a message repeats it only where the rule `shows` it.
 */
export type Rule = readonly [expected: string, fits: Test, shows?: boolean]
export type Rules = Readonly<Record<string, Rule>>

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== ''
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === 'function')
}

/** For a value that is judged where it is read. */
export const ANY: Rule = ['anything', () => true]
export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function']
export const LIST: Rule = ['a list', Array.isArray]
export const LOGGER: Rule = ['a Logger', (value) => hasMethods(value, 'child')]
export const OBJECT: Rule = ['an object', isRecord]
export const STRING: Rule = ['a string', (value) => typeof value === 'string']
export const TEXT: Rule = ['a string that is not empty', isText]
export const SECONDS: Rule = [
  'a number of seconds above 0',
  (value) => typeof value === 'number' && value > 0 && value < 1e12,
]
/** Node fires a longer timer at once. */
export const MILLISECONDS: Rule = [
  `a number of milliseconds from 1 to ${2 ** 31 - 1}`,
  (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
]

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Rule {
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`
  return [
    `a whole number, ${range}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  ]
}

export function oneOf(...allowed: readonly string[]): Rule {
  return [`one of '${allowed.join("', '")}'`, (value) => allowed.includes(value as string), true]
}

export function either(...rules: Rule[]): Rule {
  return [rules.map(([expected]) => expected).join(', or '), (value) => rules.some(([, fits]) => fits(value))]
}

export function listOf([expected, fits]: Rule): Rule {
  return [`a list, each ${expected}`, (value) => Array.isArray(value) && value.every((item) => fits(item))]
}
