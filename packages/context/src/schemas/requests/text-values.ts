import { admits, type Scalar, type Shape } from '../shapes/shape.ts'

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
/** Reading a bigint takes more than linear time. */
const INTEGER = /^[+-]?\d{1,1000}$/
/** A `+` that was not escaped arrives as a space. */
const ISO_DATE = /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+ -]\d\d:?\d\d)?)?$/i
/** As HTTP writes a date, and as jQuery does. */
const WRITTEN_DATE = /^\w{3},? (\d\d \w{3}|\w{3} \d\d) \d{4} \d\d:\d\d:\d\d GMT([+-]\d{4}( \(.*\))?)?$/

const BOOLEANS = new Map([
  ...['true', '1', 'on', 'yes'].map((word) => [word, true] as const),
  ...['false', '0', 'off', 'no'].map((word) => [word, false] as const),
])

/** What `text` means to the shape; undefined if it spells nothing that the shape takes. Text wins, where it is taken. */
export function readScalar({ variants }: Shape, text: string): unknown {
  if (variants.some((variant) => variant.kind === 'string' && admits(variant, text))) return text
  for (const variant of variants) {
    const value = readAs(variant as Scalar, text)
    if (value !== undefined && admits(variant as Scalar, value)) return value
  }
  return undefined
}

/** Whether an empty field is the empty string to the shape, and not the lack of a value. */
export function keepsBlank({ variants }: Shape): boolean {
  const isOnlyText = variants.every(
    ({ kind }) => kind === 'string' || kind === 'null' || kind === 'undefined',
  )
  return variants.some(
    (variant) =>
      variant.kind === 'string' &&
      !variant.spellsValue &&
      (admits(variant, '') || (isOnlyText && !variant.values)),
  )
}

function readAs({ kind, spellsValue }: Scalar, text: string): unknown {
  if (kind === 'number') return readNumber(text)
  if (kind === 'boolean') return BOOLEANS.get(text.toLowerCase())
  if (kind === 'bigint') return INTEGER.test(text) ? BigInt(text) : undefined
  if (kind !== 'date') return undefined
  // A schema that reads dates by itself has its own idea of the time zone.
  if (spellsValue) return Number.isNaN(Date.parse(text)) ? undefined : text
  return readDate(text)
}

function readNumber(text: string): number | undefined {
  const number = NUMBER.test(text) ? Number(text) : Number.NaN
  if (!Number.isFinite(number)) return undefined
  // A long id must not turn into its neighbour.
  const isRounded = !Number.isSafeInteger(number) && INTEGER.test(text) && BigInt(text) !== BigInt(number)
  return isRounded ? undefined : number
}

function readDate(text: string): Date | undefined {
  const [, date, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? []
  // Date would take February 30 for a day in March.
  if (date ? new Date(date).getUTCDate() !== Number(day) : !WRITTEN_DATE.test(text)) return undefined
  const value = new Date(date ? `${date}T${time}${zone.replace(' ', '+').toUpperCase()}` : text)
  return Number.isNaN(value.getTime()) ? undefined : value
}
