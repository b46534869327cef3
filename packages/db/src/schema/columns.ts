import type { CreateTableBuilder, Expression, Kysely } from 'kysely'
import { type DialectName, dialectOf } from '../dialect.ts'
import { show } from '../errors.ts'
import { kysely } from '../peers.ts'

/** Adds columns to a table that is being created. Give it to the builder's `$call`. */
export type AddColumns<Added extends string> = <Table extends string, Columns extends string>(
  table: CreateTableBuilder<Table, Columns>,
) => CreateTableBuilder<Table, Columns | Added>

type ByDialect = Record<DialectName, string>
type PortableType = 'timestamp' | 'uuid' | 'json' | 'bytes'

const types: Record<PortableType, ByDialect> = {
  // Milliseconds, as in a Date, so that a value which was read is equal to the one that is stored.
  timestamp: { sqlite: 'datetime', postgres: 'timestamptz(3)', mysql: 'datetime(3)' },
  uuid: { sqlite: 'char(36)', postgres: 'uuid', mysql: 'char(36)' },
  json: { sqlite: 'json', postgres: 'jsonb', mysql: 'json' },
  bytes: { sqlite: 'blob', postgres: 'bytea', mysql: 'longblob' },
}

const now: ByDialect = {
  // The form in which a Date is written, so that the two sort together.
  sqlite: "(strftime('%Y-%m-%dT%H:%M:%fZ', 'now'))",
  postgres: 'current_timestamp',
  mysql: 'current_timestamp(3)',
}

const newUuid: ByDialect = {
  sqlite:
    "(lower(printf('%s-%s-4%.3s-%x%.3s-%s', hex(randomblob(4)), hex(randomblob(2)), hex(randomblob(2)), " +
    '8 + (random() & 3), hex(randomblob(2)), hex(randomblob(6)))))',
  postgres: 'gen_random_uuid()',
  mysql: '(uuid())',
}

/**
 * This database's name for a type that the three spell differently.
 *
 * @example
 * table.addColumn('published_at', columnType(db, 'timestamp'))
 */
export function columnType<Tables>(db: Kysely<Tables>, type: PortableType): Expression<unknown> {
  if (!Object.hasOwn(types, type)) {
    throw new TypeError(`columnType() knows ${Object.keys(types).join(', ')}, and not ${show(type)}.`)
  }
  return kysely().sql.raw(types[type][dialectOf(db)])
}

/**
 * A 64-bit primary key that numbers itself. A column that refers to it is a `'bigint'`.
 *
 * @example
 * await db.schema.createTable('posts').$call(idColumn(db)).addColumn('title', 'text').execute()
 */
export function idColumn<Tables, Name extends string = 'id'>(
  db: Kysely<Tables>,
  name: Name = 'id' as Name,
): AddColumns<Name> {
  const dialect = dialectOf(db)
  return (table) =>
    table.addColumn(name, dialect === 'sqlite' ? 'integer' : 'bigint', (column) => {
      const key = column.notNull().primaryKey()
      return dialect === 'postgres' ? key.generatedByDefaultAsIdentity() : key.autoIncrement()
    })
}

/**
 * A primary key that the database fills with a UUID.
 *
 * @example
 * await db.schema.createTable('orders').$call(uuidColumn(db)).execute()
 */
export function uuidColumn<Tables, Name extends string = 'id'>(
  db: Kysely<Tables>,
  name: Name = 'id' as Name,
): AddColumns<Name> {
  const fallback = kysely().sql.raw(newUuid[dialectOf(db)])
  return (table) =>
    table.addColumn(name, columnType(db, 'uuid'), (column) =>
      column.notNull().primaryKey().defaultTo(fallback),
    )
}

/**
 * `created_at` and `updated_at`, which start as the time of the insert.
 *
 * @example
 * await db.schema.createTable('posts').$call(idColumn(db)).$call(timestampColumns(db)).execute()
 */
export function timestampColumns<Tables>(db: Kysely<Tables>): AddColumns<'created_at' | 'updated_at'> {
  const type = columnType(db, 'timestamp')
  const fallback = kysely().sql.raw(now[dialectOf(db)])
  return (table) =>
    table
      .addColumn('created_at', type, (column) => column.notNull().defaultTo(fallback))
      .addColumn('updated_at', type, (column) => column.notNull().defaultTo(fallback))
}

/**
 * `deleted_at`, which is null until a model with `softDelete` deletes the row.
 *
 * @example
 * await db.schema.createTable('posts').$call(idColumn(db)).$call(softDeleteColumn(db)).execute()
 */
export function softDeleteColumn<Tables>(db: Kysely<Tables>): AddColumns<'deleted_at'> {
  return (table) => table.addColumn('deleted_at', columnType(db, 'timestamp'))
}
