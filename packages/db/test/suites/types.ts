import { join } from 'node:path'
import type { TestDatabases } from '@turnout/testing'
import { expect, test } from 'vitest'
import { checkout, project, run as runProgram } from '../../../cli/test/run.ts'
import { idColumn, migrate, timestampColumns } from '../../src/index.ts'
import { tablesSource } from '../../src/internal.ts'
import { open, run } from '../open.ts'

/** Each is a column's type, and a value for it in SQL. */
const each = (types: string, value: string) => types.split('|').map((type) => [type, value])
const common = [
  ...each('boolean', 'true'),
  ...each('smallint|integer|real|double precision|decimal(8,2)', '7'),
  ...each('bigint', '7'),
  ...each('bigint', '9007199254740993'),
  ...each('text|varchar(9)|char(1)', "'7'"),
  ...each('date', "'2026-03-04'"),
  ...each('time', "'12:30:00'"),
  ...each('timestamp', "'2026-03-04 12:30:00'"),
  ...each('json', `'{"a":[1,null,true]}'`),
]
const postgresTypes = [
  ...common,
  ...each('oid|money|xml|tsvector|bit(1)|varbit|name|bytea|jsonb', "'1'"),
  ...each('uuid', "'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'"),
  ...each('timestamptz', "'2026-03-04 12:30:00'"),
  ...each('timetz|interval', "'12:30:00'"),
  ...each('inet|cidr', "'10.0.0.1'"),
  ...each('macaddr|macaddr8', "'08:00:2b:01:02:03'"),
  ...each('int4range|numrange', "'[1,5)'"),
  ...each('point|pair', "'(1,2)'"),
  ...each('circle', "'<(1,2),3>'"),
  ...each('box|lseg|path|polygon|line', "'((1,2),(3,4))'"),
  ...each('mood', "'it''s'"),
  ...each('small_count', '1'),
]
const geometry = (type: string, text: string) => each(type, `st_geomfromtext('${text}')`)
const mysqlTypes = [
  ...common,
  ...each(
    'tinyint|tinyint(1)|tinyint(1) unsigned|tinyint unsigned|mediumint|int unsigned|float|year|bit(1)|bit(9)',
    '1',
  ),
  ...each('binary(1)|varbinary(9)|tinyblob|blob|longblob|tinytext|longtext', "'7'"),
  ...each('datetime(3)', "'2026-03-04 12:30:00'"),
  ...each("enum('it''s','a\\\\b')", "'it''s'"),
  ...each("enum('it''s','a\\\\b')", "'a\\\\b'"),
  ...each("set('a','b')", "'a,b'"),
  ...geometry('point|geometry', 'point(1 2)'),
  ...geometry('linestring', 'linestring(1 2,3 4)'),
  ...geometry('multipoint', 'multipoint(1 2,3 4)'),
  ...geometry('polygon', 'polygon((0 0,0 1,1 1,0 0))'),
  ...geometry('multilinestring', 'multilinestring((1 2,3 4))'),
  ...geometry('multipolygon', 'multipolygon(((0 0,0 1,1 1,0 0)))'),
  ...geometry('geometrycollection', 'geometrycollection(point(1 2))'),
]
const TYPES = {
  sqlite: [
    ...common,
    ...each('DATETIME', "'2026-03-04T12:30:00.000Z'"),
    ...each('NVARCHAR(9)|clob|numeric|money|', "'7'"),
    ...each('uuid|string|', "'a0'"),
    ...each('blob|', "x'00'"),
  ],
  postgres: [
    ...postgresTypes,
    ...postgresTypes.map(([type, value]) => [`${type}[]`, `array[${value}::${type}]`]),
  ],
  mariadb: [...mysqlTypes, ...each('uuid', 'uuid()'), ...each('inet6', "'::1'")],
  mysql: [...mysqlTypes, ...each('vector(2)', "string_to_vector('[1,2]')")],
}

/** A value as TypeScript source. */
function literal(value: unknown): string {
  if (value instanceof Date) return 'new Date()'
  if (Buffer.isBuffer(value)) return 'Buffer.alloc(0)'
  if (Array.isArray(value)) return `[${value.map(literal)}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const fields = Object.entries(value).map(([name, item]) => `\n${JSON.stringify(name)}: ${literal(item)}`)
  return `{${fields}${'toPostgres' in value ? ", toPostgres: () => ''" : ''}}`
}

export function types(databases: TestDatabases) {
  const { dialect, server } = databases
  const quote = (name: string) => (dialect === 'mysql' ? `\`${name}\`` : `"${name}"`)

  test('the compiler finds real rows of every type to be of the types that were written', async () => {
    const db = await open(databases)
    if (dialect === 'postgres') {
      await run(
        db,
        "create type mood as enum ('it''s', 'b')",
        'create type pair as (a integer, b integer)',
        'create domain some_count as integer',
        'create domain small_count as some_count',
      )
    }
    const columns = TYPES[server].map(
      ([type], index) => `${quote(`${index} ${type.replace(/\W/g, '_')}`)} ${type} not null`,
    )
    await run(
      db,
      `create table every (${columns})`,
      `insert into every values (${TYPES[server].map(([, value]) => value)})`,
      'create view seen as select * from every',
    )
    const posts = (db) =>
      db.schema
        .createTable('posts')
        .$call(idColumn(db))
        .$call(timestampColumns(db))
        .addColumn('title', 'text', (it) => it.notNull())
        .addColumn('price', 'decimal(8, 2)', (it) => it.notNull().defaultTo(1))
        .addColumn('parent_id', 'bigint')
        .addColumn('size', 'integer', (it) => it.generatedAlwaysAs(db.fn('length', ['title'])).stored())
        .addForeignKeyConstraint('parent', ['parent_id'], 'posts', ['id'])
        .execute()
    await migrate(db, { posts: { up: posts } })
    await db.insertInto('posts').values({ title: 'a' }).execute()
    const rowOf = async (table: string) =>
      `export const ${table}: Selectable<Tables['${table}']> = ${literal(await db.selectFrom(table).selectAll().executeTakeFirst())}`

    const source = await tablesSource(db)
    const folder = project({
      'tables.ts': source,
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          strict: true,
          noEmit: true,
          noUnusedLocals: true,
          skipLibCheck: true,
          module: 'nodenext',
          types: ['node'],
        },
      }),
      'rows.ts': `import type { Insertable, Kysely, Selectable } from 'kysely'
        import { model } from 'turnout/db'
        import type { Tables } from './tables.js'
        ${await rowOf('every')}
        ${await rowOf('seen')}
        ${await rowOf('posts')}
        export const least: Insertable<Tables['posts']> = { title: 'a' }
        export const priced: Insertable<Tables['posts']> = { title: 'a', price: 2 }
        export const keys: [number, number | null, Date] = [posts.id, posts.parent_id, posts.created_at]
        export const found = (db: Kysely<Tables>) => model(db, 'posts').findOrFail(1).then((it) => it.title.trim())
        // @ts-expect-error
        export const untitled: Insertable<Tables['posts']> = {}
        // @ts-expect-error
        export const sized: Insertable<Tables['posts']> = { title: 'a', size: 1 }
        // @ts-expect-error
        export const sure: number = posts.parent_id`,
    })
    expect(await runProgram(folder, join(checkout, 'node_modules/.bin/tsc'), [])).toMatchObject({
      code: 0,
      out: '',
    })
    expect(source.match(/(?<=^ {2})\w+(?=: \{)/gm)).toEqual(['every', 'posts', 'seen'])
    expect(source).not.toMatch(/\b(any|unknown)\b/)
    if (dialect !== 'sqlite') expect(source).toContain("'it\\'s' | ")
  }, 90_000)

  test.runIf(dialect === 'postgres')(
    'other schemas are written when named, and partitions never',
    async () => {
      const db = await open(databases)
      await run(
        db,
        'create schema audit_log',
        'create table audit_log.events (made_by text)',
        'create table sales (id integer generated always as identity) partition by range (id)',
        'create table sales_1 partition of sales default',
      )
      expect(await tablesSource(db)).toMatch(
        /Tables \{\n {2}sales: \{\n {4}id: Computed<number>\n {2}\}\n\}\n$/,
      )
      expect(await tablesSource(db, { schemas: ['audit_log'], camelCase: true })).toContain(
        "'auditLog.events': {\n    madeBy: string | null",
      )
      await expect(tablesSource(db, { schemas: ['audit'] })).rejects.toThrow('no schema "audit"')
    },
  )
}
