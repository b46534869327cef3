import type { Attributes } from '../protocol.ts'

export function refuse(message: string): never {
  throw new TypeError(`dataTable(): ${message}`)
}

/** Says what was expected, if `value` is not that. */
type Check = (value: unknown) => string | undefined
export type Shape = Record<string, Check>

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const expecting =
  (expected: string, fits: (value: unknown) => boolean): Check =>
  (value) =>
    fits(value) ? undefined : expected

export const anything: Check = () => undefined
export const text: Check = expecting('a string', (value) => typeof value === 'string')
export const flag: Check = expecting('true or false', (value) => typeof value === 'boolean')
export const number: Check = expecting('a number', Number.isFinite)
export const callback: Check = expecting('a function', (value) => typeof value === 'function')
export const record: Check = expecting('an object', isRecord)
export const list: Check = expecting('a list', Array.isArray)

export const whole = (least: number, most: number = Number.MAX_SAFE_INTEGER): Check =>
  expecting(
    most === Number.MAX_SAFE_INTEGER
      ? `a whole number of ${least} or more`
      : `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  )

export const oneOf = (...allowed: readonly string[]): Check =>
  expecting(`one of '${allowed.join("', '")}'`, (value) => allowed.includes(value as string))

export const either =
  (...checks: Check[]): Check =>
  (value) => {
    const expected = checks.map((check) => check(value))
    return expected.every(Boolean) ? expected.join(', or ') : undefined
  }

export const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && !value.some((item) => check(item))
      ? undefined
      : `a list, each ${check(undefined)}`

export function checkShape(place: string, options: unknown, shape: Shape, needed: string[] = []): void {
  if (!isRecord(options)) refuse(`${place} takes its options as an object.`)
  for (const name of new Set([...Object.keys(options), ...needed])) {
    if (!Object.hasOwn(shape, name))
      refuse(`${place} has no option '${name}'. Its options are ${Object.keys(shape).join(', ')}.`)
    const expected =
      options[name] === undefined && !needed.includes(name) ? undefined : shape[name]?.(options[name])
    if (expected) refuse(`${place} needs its option '${name}' to be ${expected}.`)
  }
}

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
