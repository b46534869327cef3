/** Says what a value should have been, or nothing if it is fine. */
export type Rule = (value: unknown) => string | undefined
export type Rules = Readonly<Record<string, Rule>>

export function expecting(description: string, test: (value: unknown) => boolean): Rule {
  return (value) => (test(value) ? undefined : description)
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export const BOOLEAN: Rule = expecting('true or false', (value) => typeof value === 'boolean')

const LIMIT_NAMES = ['body', 'depth', 'fields', 'fileSize', 'fileCount', 'uploadSize']

export const LIMITS: Rule = expecting(
  `an object that gives a number, 0 or more, for any of ${LIMIT_NAMES.join(', ')}`,
  (limits) =>
    isRecord(limits) &&
    Object.entries(limits).every(
      ([name, limit]) => LIMIT_NAMES.includes(name) && typeof limit === 'number' && limit >= 0,
    ),
)

export const ROUTER_RULES: Rules = {
  shutdown: BOOLEAN,
  logger: expecting(
    'a Logger',
    (value) => typeof (value as { child?: unknown } | null)?.child === 'function',
  ),
}

const RENAMED: Readonly<Record<string, string>> = { home: 'base', host: 'origin' }

export function ruleFor(rules: Rules, name: string, owner: string): Rule {
  if (Object.hasOwn(rules, name)) return rules[name] as Rule
  const renamed =
    Object.hasOwn(RENAMED, name) && 'base' in rules ? ` Turnout calls it '${RENAMED[name]}'.` : ''
  throw new TypeError(
    `${owner} has no option '${name}'.${renamed} Its options are ${Object.keys(rules).join(', ')}.`,
  )
}

/** Throws on an unknown option or an unfit value. `undefined` means that an option was not given. */
export function checkOptions(rules: Rules, options: object, owner: string): void {
  if (!isRecord(options)) throw new TypeError(`${owner} takes its options as an object.`)
  for (const [name, value] of Object.entries(options)) {
    const rule = ruleFor(rules, name, owner)
    const expected = value === undefined ? undefined : rule(value)
    if (expected) throw new TypeError(`${owner} needs its option '${name}' to be ${expected}.`)
  }
}
