type Test = (value: unknown) => boolean

/** What a value must be, in words, and the test of it. */
export type Rule = readonly [expected: string, test: Test]

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function listOf(test: Test): Test {
  return (list) => Array.isArray(list) && list.every((item) => test(item))
}

export function recordOf(test: (value: unknown, name: string) => boolean): Test {
  return (record) => isRecord(record) && Object.entries(record).every(([name, value]) => test(value, name))
}

export const TEXT: Rule = ['a string', (value) => typeof value === 'string']
export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
export const SECURITY: Rule = ['a list such as [{ bearer: [] }]', listOf(recordOf(listOf(TEXT[1])))]

export function checkEntries(owner: string, entries: object, rules: Readonly<Record<string, Rule>>): void {
  for (const [name, value] of Object.entries(entries)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule)
      throw new TypeError(
        `${owner} has no option '${name}'. Its options are ${Object.keys(rules).join(', ')}.`,
      )
    if (value !== undefined && !rule[1](value))
      throw new TypeError(`${owner} needs its option '${name}' to be ${rule[0]}.`)
  }
}
