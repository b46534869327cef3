/** A RegExp that must match the whole value, or a function that converts it and gives undefined for no match. */
export type ParamType = RegExp | ((raw: string) => unknown)

/** A RegExp that must match the whole value, or a function of the converted value that must return `true`. */
export type Constraint<Value = never> = RegExp | ((value: Value) => boolean)

/** Turns a param's decoded text into its value; undefined is no match. */
export type Reader = (raw: string) => unknown

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)'
const IPV4 = new RegExp(`^(?:${OCTET}\\.){3}${OCTET}$`)
const EMAIL =
  /^[\w.!#$%&'*+/=?^`{|}~-]+@(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i
const INT = /^-?\d+$/
const FLOAT = /^-?\d+(?:\.\d+)?$/
const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
])

function keepIf(test: (raw: string) => boolean): Reader {
  return (raw) => (test(raw) ? raw : undefined)
}

function matching(expression: RegExp): Reader {
  return (raw) => (expression.test(raw) ? raw : undefined)
}

function readInt(raw: string): number | undefined {
  // Adding zero turns -0 into 0.
  const value = INT.test(raw) ? Number(raw) + 0 : Number.NaN
  return Number.isSafeInteger(value) ? value : undefined
}

function readFloat(raw: string): number | undefined {
  const value = FLOAT.test(raw) ? Number(raw) + 0 : Number.NaN
  return Number.isFinite(value) ? value : undefined
}

function isIpv6(raw: string): boolean {
  if (raw.length > 45) return false
  const tail = raw.lastIndexOf(':') + 1
  const halves = (IPV4.test(raw.slice(tail)) ? `${raw.slice(0, tail)}0:0` : raw).split('::')
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')))
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return false
  return halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8
}

function isDate(raw: string): boolean {
  // Date refuses a day past 31, but rolls 30 February over into March.
  return /^\d{4}-\d\d-\d\d$/.test(raw) && new Date(raw).getUTCDate() === Number(raw.slice(8))
}

/** Each check takes time in proportion to its input, or caps the input's length first. */
export const BUILT_IN_TYPES: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ['int', readInt],
  ['float', readFloat],
  ['bool', (raw) => BOOLEANS.get(raw)],
  ['alpha', matching(/^[a-z]+$/i)],
  ['alnum', matching(/^[a-z\d]+$/i)],
  ['slug', keepIf((raw) => /^[a-z\d-]+$/.test(raw) && !/^-|--|-$/.test(raw))],
  ['email', keepIf((raw) => raw.length <= 254 && EMAIL.test(raw))],
  ['ipv4', matching(IPV4)],
  ['ipv6', keepIf(isIpv6)],
  ['uuid', matching(/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i)],
  ['uuid4', matching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i)],
  ['date', keepIf(isDate)],
  ['time', matching(/^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/)],
])

/** Throws unless `paramType(name, type)` may add this type. */
export function checkParamType(name: string, type: ParamType): void {
  if (typeof name !== 'string' || !/^[a-z_]\w*$/i.test(name)) {
    throw new TypeError(
      `Cannot name a param type '${String(name)}'. Use letters, digits and underscores, starting with a letter.`,
    )
  }
  if (BUILT_IN_TYPES.has(name)) {
    throw new TypeError(`The param type '${name}' is built in and cannot be replaced. Choose another name.`)
  }
  checkRule(`The param type '${name}'`, type)
}

/** Throws unless a type or constraint is a RegExp or a synchronous function. */
export function checkRule(subject: string, rule: unknown): void {
  if (rule instanceof RegExp) return
  if (typeof rule !== 'function') {
    const given = typeof rule === 'string' ? `the string '${rule}'` : rule === null ? 'null' : typeof rule
    throw new TypeError(`${subject} must be a RegExp, such as /\\d+/, or a function, but is ${given}.`)
  }
  if (rule.constructor?.name === 'AsyncFunction') {
    throw new TypeError(
      `${subject} is an async function, but matching cannot wait. Check it in a middleware.`,
    )
  }
}

/** g and y would carry state from one request to the next, and m would let one line of a value pass for all. */
function wholeValue(expression: RegExp): RegExp {
  return new RegExp(`^(?:${expression.source})$`, expression.flags.replace(/[gym]/g, ''))
}

/** One reader for a param's type and constraint together; undefined where it has neither. */
export function readerOf(
  type: ParamType | undefined,
  constraint: Constraint | undefined,
): Reader | undefined {
  const read = type instanceof RegExp ? matching(wholeValue(type)) : type
  if (constraint === undefined) return read
  if (constraint instanceof RegExp) {
    const whole = wholeValue(constraint)
    return read ? (raw) => (whole.test(raw) ? read(raw) : undefined) : matching(whole)
  }
  return (raw) => {
    const value = read ? read(raw) : raw
    return value !== undefined && constraint(value as never) === true ? value : undefined
  }
}

/** Constraints, by the name of their param. */
export type Where = Readonly<Record<string, Constraint>>
