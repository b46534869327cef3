// The TypeScript type of what `connect` gives for each type of column. test/suites/types.ts holds it to real rows.
import type { DialectName } from '../dialect.ts'

/** The first that matches counts. */
type Rules = [columnType: RegExp, valueType: string][]

/** Beyond 2⁵³, the digits. */
export const LARGE_INTEGER = 'number | string'

// SQLite converts by a declared type's name, and then goes by the rules of its five affinities.
const sqlite: Rules = [
  [/^bool(ean)?$/, 'boolean'],
  [/^(datetime|timestamp)/, 'Date'],
  [/^(date|time|uuid)$/, 'string'],
  [/^jsonb?$/, 'JsonColumn'],
  [/big ?int|int8/, LARGE_INTEGER],
  [/int/, 'number'],
  [/char|clob|text/, 'string'],
  [/blob|binary|bytea/, 'Buffer'],
  [/real|floa|doub|^(dec|num)/, 'number'],
  [/^(any)?$/, 'number | string | Buffer'],
  [/./, 'number | string'],
]

const postgres: Rules = [
  [/^bool$/, 'boolean'],
  [/^(int[24]|float[48]|oid)$/, 'number'],
  [/^int8$/, LARGE_INTEGER],
  [/^numeric$/, 'Decimal'],
  [/^timestamp(tz)?$/, 'Date'],
  [/^jsonb?$/, 'JsonColumn'],
  [/^bytea$/, 'Buffer'],
  [/^interval$/, 'IntervalColumn'],
  [/^point$/, 'Point'],
  [/^circle$/, '{ x: number; y: number; radius: number }'],
  [/^_bool$/, 'boolean[]'],
  [/^_(int[24]|float[48]|oid)$/, 'number[]'],
  [/^_timestamp(tz)?$/, 'Date[]'],
  [/^_jsonb?$/, 'Json[]'],
  [/^_bytea$/, 'Buffer[]'],
  [/^_interval$/, 'Interval[]'],
  [/^_point$/, 'Point[]'],
  [/^_(text|varchar|bpchar|uuid|date|time|timetz|int8|numeric|money)$/, 'string[]'],
  [/^_(inet|cidr|macaddr|numrange|regproc)$/, 'string[]'],
  [/^_/, 'ArrayText'],
  [/./, 'string'],
]

const mysql: Rules = [
  [/^tinyint\(1\)/, 'boolean'],
  [/^bigint/, LARGE_INTEGER],
  [/^((tiny|small|medium)?int|float|double|year)/, 'number'],
  [/^decimal/, 'Decimal'],
  [/^(datetime|timestamp)/, 'Date'],
  [/^json/, 'JsonColumn'],
  [/^(bit|(var)?binary|(tiny|medium|long)?blob)/, 'Buffer'],
  [/^vector/, 'number[]'],
  [/^point/, 'Point'],
  [/^(linestring|multipoint)/, 'Point[]'],
  [/^(polygon|multilinestring)/, 'Point[][]'],
  [/^multipolygon/, 'Point[][][]'],
  [/^geom/, 'object'],
  [/./, 'string'],
]

const RULES: Record<DialectName, Rules> = { sqlite, postgres, mysql }

export function valueTypeOf(dialect: DialectName, columnType: string): string {
  const name = dialect === 'postgres' ? columnType : columnType.toLowerCase()
  return RULES[dialect].find(([pattern]) => pattern.test(name))?.[1] as string
}

/** The types that those above lean on. Each stands before those that it needs. */
export const DECLARATIONS: Record<string, string> = {
  Generated: `/** An insert may leave it out. */
type Generated<Column> = ColumnType<SelectType<Column>, InsertType<Column> | undefined, UpdateType<Column>>`,
  Computed: `/** Only the database writes it. */
type Computed<Column> = ColumnType<SelectType<Column>, never, never>`,
  Decimal: `/** Read as digits, so that none is lost. */
type Decimal = ColumnType<string, number | string, number | string>`,
  ArrayText: `/** Read as PostgreSQL spells it, such as {a,b}. */
type ArrayText = ColumnType<string, string | string[], string | string[]>`,
  JsonColumn: `type JsonInput = object | string | number | boolean
type JsonColumn = ColumnType<Json, JsonInput, JsonInput>`,
  Json: 'export type Json = string | number | boolean | null | Json[] | { [name: string]: Json }',
  IntervalColumn: 'type IntervalColumn = ColumnType<Interval, Interval | string, Interval | string>',
  Interval: `export interface Interval {
${['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'].map((unit) => `  ${unit}?: number`).join('\n')}
  toPostgres(): string
}`,
  Point: 'export type Point = { x: number; y: number }',
}
