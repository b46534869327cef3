// PostgreSQL's values, where pg's own conversions would lose something on the way out or back.
import type pg from 'pg'
import { fromJson, toJson } from './json.ts'
import { isScalar, type Lookalikes } from './lookalikes.ts'
import { fromServerTimestamp, keepFraction, toExactText } from './moments.ts'
import { notes } from './notes.ts'
import { fromInteger, toStorable } from './storable.ts'

type Parser = (text: string) => unknown

const OID = {
  ...{
    int8: 20,
    json: 114,
    jsonb: 3802,
    date: 1082,
    timestamp: 1114,
    timestamptz: 1184,
    point: 600,
    circle: 718,
  },
  ...{ texts: 1009, jsons: 199, jsonbs: 3807, dates: 1182, timestamps: 1115, timestamptzs: 1185 },
  ...{ numerics: 1231, points: 1017, circles: 719 },
}
/** The other arrays that pg parses. The rest stay text. */
const PLAIN_ARRAYS = [
  651, 791, 1000, 1001, 1005, 1007, 1008, 1009, 1014, 1015, 1016, 1021, 1022, 1028, 1040, 1041, 1183, 1187,
  1270, 2951, 3907,
]

export const isJsonType = (type: number | undefined): boolean => type === OID.json || type === OID.jsonb

/** On an array whose items do not tell all: its bounds, or where JSON's arrays and nulls begin. */
const arraySources = notes<{ type: number; text: string; parse: Parser }>()

const mapDeep = (item: unknown, change: (item: never) => unknown): unknown =>
  Array.isArray(item)
    ? item.map((inner) => mapDeep(inner, change))
    : item === null
      ? null
      : change(item as never)

/** Parsers for one pool. pg's global ones belong to the application. */
export function postgresParsers(
  { TypeOverrides, types }: typeof pg,
  lookalikes: Lookalikes,
): pg.CustomTypesConfig {
  const overrides = new TypeOverrides()
  const builtIn = (type: number): Parser => types.getTypeParser(type)
  const set = (type: number, parse: Parser): void => overrides.setTypeParser(type, parse)

  const parseMoment = builtIn(OID.timestamptz)
  const timestamptz: Parser = (text) => {
    const date = parseMoment(text)
    if (!(date instanceof Date)) return date
    // A Date ends in the year 275760, before PostgreSQL's timestamps do.
    return Number.isNaN(date.getTime()) ? text : keepFraction(date, text)
  }
  set(OID.int8, fromInteger)
  set(OID.date, String)
  set(OID.timestamp, fromServerTimestamp)
  set(OID.timestamptz, timestamptz)
  const json: Parser = (text) => {
    const value = fromJson(text)
    // A parser is not told its column. The session finds that among the result's.
    if (isScalar(value)) lookalikes.note()
    return value
  }
  // An application that has set its own parser for JSON keeps it.
  for (const type of [OID.json, OID.jsonb]) if (builtIn(type).name === 'bound parse') set(type, json)

  const parseTexts = builtIn(OID.texts)
  const arrayOf =
    (parse: Parser): Parser =>
    (text) =>
      mapDeep(parseTexts(text), parse)
  const arrays: [number, Parser][] = [
    ...PLAIN_ARRAYS.map((type): [number, Parser] => [type, builtIn(type)]),
    [OID.points, builtIn(OID.points)],
    [OID.dates, parseTexts],
    [OID.numerics, parseTexts],
    [OID.timestamps, arrayOf(fromServerTimestamp)],
    [OID.timestamptzs, arrayOf(timestamptz)],
    [OID.jsons, arrayOf(fromJson)],
    [OID.jsonbs, arrayOf(fromJson)],
  ]
  for (const [type, parse] of arrays) {
    const isJson = type === OID.jsons || type === OID.jsonbs
    set(type, (text) => {
      const value = parse(text)
      return (isJson || text[0] === '[') && Array.isArray(value)
        ? arraySources.add(value, { type, text, parse })
        : value
    })
  }
  return overrides
}

/** pg would send local time, whose offset a column without a zone ignores. */
function toTimestamp(date: Date): string {
  const text = `${toExactText(date)}Z`
  const year = date.getUTCFullYear()
  if (year >= 1 && year <= 9999) return text
  const rest = text.slice(text.indexOf('-', 1))
  return year > 0 ? year + rest : `${String(1 - year).padStart(4, '0')}${rest} BC`
}

interface Shape {
  x: number
  y: number
  radius?: number
}

const isShape = (value: unknown): value is Shape =>
  typeof (value as Shape | null)?.x === 'number' && typeof (value as Shape).y === 'number'

/** Whether the spelling of a value depends on the type that the server expects. */
export const needsType = (value: unknown): boolean => Array.isArray(value) || isShape(value)

/** A value as pg should send it. `type` is what the server expects, where that has been asked. */
export function toPostgres(value: unknown, type?: number): unknown {
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : value
  if ('toPostgres' in value && typeof value.toPostgres === 'function') return value
  if (value instanceof Date) return toTimestamp(value)
  if (Array.isArray(value)) {
    if (isJsonType(type)) return toJson(value)
    const source = arraySources.of(value)
    if (source && source.type === type && toJson(source.parse(source.text)) === toJson(value))
      return source.text
    return value.map((item) => toPostgres(item, type))
  }
  if (isShape(value)) {
    const point = `(${toPostgres(value.x)},${toPostgres(value.y)})`
    if (type === OID.point || type === OID.points) return point
    if (type === OID.circle || type === OID.circles) return `<${point},${value.radius}>`
  }
  return toStorable(value)
}
