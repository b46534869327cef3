/** What an option must be, in words that complete "needs its option to be", and the test of it. */
type Rule = readonly [expected: string, test: (value: unknown) => boolean]
export type Rules = Readonly<Record<string, Rule>>

export const isName = (value: unknown): boolean => typeof value === 'string' && value !== ''
export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 1

export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
export const COUNT: Rule = ['a whole number, 1 or more', isCount]
export const NAME: Rule = ['a name', isName]
export const LOGGER: Rule = [
  'a Logger',
  (value) => typeof (value as { child?: unknown } | null)?.child === 'function',
]
/** For a value that is judged where it is read, such as a client's page number. */
export const ANY: Rule = ['anything', () => true]

/** Throws on an unknown option or an unfit value. `undefined` means that an option was not given. */
export function checkOptions(owner: string, options: unknown, rules: Rules): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${owner} takes its options as an object.`)
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(
        `${owner} has no option '${name}'. Its options are ${Object.keys(rules).join(', ')}.`,
      )
    }
    const [expected, test] = rules[name] as Rule
    if (value !== undefined && !test(value)) {
      throw new TypeError(`${owner} needs its option '${name}' to be ${expected}.`)
    }
  }
}
