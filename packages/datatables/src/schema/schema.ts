import type { DialectName } from '@turnout/db'
import { refuse } from '../definition/check.ts'
import type { Value } from '../protocol.ts'
import { type Database, sql } from '../sql.ts'
import { type CatalogRow, catalogs } from './catalog.ts'
import { type ForeignKey, readForeignKeys } from './foreign-keys.ts'

/** How a value is stored, which decides how it is compared and bound. */
export type Kind =
  | 'integer'
  | 'decimal'
  | 'boolean'
  | 'date'
  | 'datetime'
  | 'time'
  | 'text'
  | 'uuid'
  | 'json'
  | 'binary'
  | 'other'

export interface SchemaColumn {
  name: string
  kind: Kind
  /** In lower case; for a domain, the type beneath it. */
  type: string
  /** The type as a cast names it. */
  declared: string
  readable: boolean
  /** Whether `order by` takes it as it is. */
  ordered: boolean
  /** Text with no set length. */
  long: boolean
  nullable: boolean
  hasDefault: boolean
  /** The default, where it is a constant. */
  initial: Value | undefined
  /** The default as SQL. */
  fallback: string | undefined
  primary: boolean
  serial: boolean
  generated: boolean
  choices: string[] | undefined
  maxLength?: number
  range?: [least: bigint, most: bigint]
  precision?: number
  scale?: number
  /** How the database writes an amount of `money`. */
  sample?: string
}

export interface TableSchema {
  name: string
  columns: SchemaColumn[]
  primary: SchemaColumn[]
  hasReturning: boolean
  foreignKeys(): Promise<ForeignKey[]>
  find(name: string): SchemaColumn | undefined
  /** Throws if there is none. */
  column(name: string): SchemaColumn
}

const KINDS: [RegExp, Kind][] = [
  [/\[\]$|^(enum|set)\(/, 'other'],
  [/^(bool|tinyint\(1\))/, 'boolean'],
  [/^(unsigned )?(tiny|small|medium|big ?)?int(eger|\d)?\b/, 'integer'],
  [/^(decimal|numeric|real|double|float)/, 'decimal'],
  [/^(datetime|timestamp)/, 'datetime'],
  [/^date$/, 'date'],
  [/^time(\(\d\))?( without time zone)?$/, 'time'],
  [/^uuid$/, 'uuid'],
  [/^jsonb?$/, 'json'],
  [/blob|bytea|binary/, 'binary'],
  [/char|text|clob|^$/, 'text'],
]
const PROSE = /(^|_)(notes?|description|body|comments?|content|bio|summary|message|text|details)$/i
const BITS: Record<string, bigint> = { tiny: 8n, small: 16n, medium: 24n, big: 64n }

function rangeOf(type: string, dialect: DialectName): [bigint, bigint] {
  if (type.startsWith('bit')) return [0n, 2n ** BigInt(type.replace(/\D/g, '')) - 1n]
  const bits = dialect === 'sqlite' ? 64n : (BITS[type.slice(0, type.indexOf('int'))] ?? 32n)
  if (dialect === 'mysql' && type.includes('unsigned')) return [0n, 2n ** bits - 1n]
  return [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n]
}

function constantOf(expression: string, kind: Kind): Value | undefined {
  const quoted = /^b?'((?:[^']|'')*)'(?:::[\w ."]+)?$/.exec(expression)?.[1]?.replaceAll("''", "'")
  const bare = quoted ?? expression
  if (kind === 'boolean') return /^(1|true|0|false)$/i.test(bare) ? /^[1t]/i.test(bare) : undefined
  if (kind === 'integer' && expression.startsWith("b'")) return Number.parseInt(bare, 2)
  if (kind === 'integer' || kind === 'decimal') return /^-?\d+(\.\d+)?$/.test(bare) ? Number(bare) : undefined
  return kind === 'datetime' ? undefined : quoted
}

function kindOfType({ choices }: CatalogRow, type: string, dialect: DialectName): Kind {
  if (dialect === 'mysql' && type.startsWith('bit(')) return type === 'bit(1)' ? 'boolean' : 'integer'
  // An enum's own name, such as `real_state`, says nothing of its values.
  if (dialect === 'postgres' && choices) return 'other'
  return KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? 'other'
}

function toColumn(row: CatalogRow, dialect: DialectName): SchemaColumn {
  const type = row.type.toLowerCase()
  const kind = kindOfType(row, type, dialect)
  const [size, scale] =
    /\((\d+)(?:, ?(\d+))?\)/
      .exec(type)
      ?.slice(1)
      .map((digits) => Number(digits ?? 0)) ?? []
  const initial = row.initial === null || /^null(::.*)?$/i.test(row.initial) ? undefined : row.initial
  return {
    name: row.name,
    kind,
    type,
    declared: row.declared ?? row.type,
    readable: !row.forbidden,
    ordered: !row.unordered && kind !== 'json',
    sample: row.sample ?? undefined,
    fallback: initial,
    // In SQLite and PostgreSQL `text` is the usual type of a name too, so it says little there.
    long:
      kind === 'text' &&
      /^(tiny|medium|long)?text|clob/.test(type) &&
      (dialect === 'mysql' || PROSE.test(row.name)),
    nullable: Boolean(row.nullable) && !row.primary,
    hasDefault: initial !== undefined || Boolean(row.serial),
    initial: initial === undefined ? undefined : constantOf(initial, kind),
    primary: Boolean(row.primary),
    serial: Boolean(row.serial),
    generated: Boolean(row.generated),
    choices: row.choices ?? undefined,
    ...(kind === 'text' && { maxLength: size }),
    ...(kind === 'integer' && { range: rangeOf(type, dialect) }),
    ...(/^(decimal|numeric)/.test(type) && { precision: size, scale }),
  }
}

/** The names in compiled SQL, which plugins such as CamelCasePlugin and `withSchema` have had their way with. */
function identifiersIn(compiled: { sql: string }): string[] {
  return [...compiled.sql.matchAll(/(["`])(.+?)\1/g)].map((match) => match[2] as string)
}

export async function readSchema(db: Database, dialect: DialectName, name: string): Promise<TableSchema> {
  const [table = name, schema] = identifiersIn(db.selectFrom(name).selectAll().compile()).reverse()
  const { rows, hasReturning } = await catalogs[dialect](db.withoutPlugins(), table, schema)
  if (rows.length === 0) refuse(`the database has no table '${name}'. Run migrations first.`)
  const columns = rows.map((row) => toColumn(row, dialect))
  const known = new Map(columns.map((column) => [column.name, column]))

  const place = (column: SchemaColumn): number => Number(rows[columns.indexOf(column)]?.primary)
  let foreignKeys: Promise<ForeignKey[]> | undefined

  function find(wanted: string): SchemaColumn | undefined {
    return known.get(wanted) ?? known.get(identifiersIn(sql.id(wanted).compile(db))[0] ?? '')
  }
  return {
    name,
    columns,
    primary: columns.filter((column) => column.primary).sort((a, b) => place(a) - place(b)),
    hasReturning,
    foreignKeys: () => (foreignKeys ??= readForeignKeys(db.withoutPlugins(), dialect, table, schema)),
    find,
    column: (wanted) =>
      find(wanted) ?? refuse(`'${name}' has no column '${wanted}'. It has ${[...known.keys()].join(', ')}.`),
  }
}
