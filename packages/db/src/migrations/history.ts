import type { Kysely } from 'kysely'
import type { Database } from '../dialect.ts'
import { show } from '../errors.ts'
import { columnsOf } from '../schema/catalog.ts'
import { locate } from '../schema/names.ts'

/** One row of the history table. This is a stored format: fixtures/ holds a sample. */
export interface Entry {
  name: string
  /** The order of running, which clocks cannot be trusted to give. */
  position: number
  /** ISO 8601, in UTC. */
  applied_at: string
  /** Null, or what is known of a run that stopped half way. */
  unfinished: string | null
}

const columns = ['name', 'position', 'applied_at', 'unfinished'] as const

/** The table that records which migrations have run. Plugins do not see it, so its names never vary. */
export class History {
  readonly table: string

  constructor(db: Database, table = 'turnout_migrations') {
    const { schema } = locate(db, table)
    this.table = schema && !table.includes('.') ? `${schema}.${table}` : table
  }

  #plain(db: Database): Kysely<Record<string, Entry>> {
    return db.withoutPlugins() as unknown as Kysely<Record<string, Entry>>
  }

  /** Oldest first. Reading creates nothing. */
  async read(db: Database): Promise<Entry[]> {
    const present = (await columnsOf(locate(db.withoutPlugins(), this.table))).map(({ name }) => name)
    if (present.length === 0) return []
    if (!columns.every((column) => present.includes(column))) {
      throw new Error(
        `The table ${show(this.table)} is not a history of Turnout's migrations. Name another with the option table.`,
      )
    }
    return this.#plain(db).selectFrom(this.table).select(columns).orderBy('position').execute()
  }

  async create(db: Database): Promise<void> {
    await this.#plain(db)
      .schema.createTable(this.table)
      .ifNotExists()
      .addColumn('name', 'varchar(255)', (column) => column.notNull().primaryKey())
      .addColumn('position', 'integer', (column) => column.notNull())
      .addColumn('applied_at', 'varchar(32)', (column) => column.notNull())
      .addColumn('unfinished', 'text')
      .execute()
  }

  find(db: Database, name: string): Promise<Entry | undefined> {
    return this.#plain(db).selectFrom(this.table).select(columns).where('name', '=', name).executeTakeFirst()
  }

  async add(db: Database, name: string, unfinished: string): Promise<void> {
    const { last } = await this.#plain(db)
      .selectFrom(this.table)
      .select(({ fn }) => fn.max('position').as('last'))
      .executeTakeFirstOrThrow()
    const entry = { name, position: Number(last) + 1, applied_at: new Date().toISOString(), unfinished }
    await this.#plain(db).insertInto(this.table).values(entry).execute()
  }

  async change(db: Database, name: string, values: Partial<Entry>): Promise<void> {
    await this.#plain(db).updateTable(this.table).set(values).where('name', '=', name).execute()
  }

  async remove(db: Database, name: string): Promise<void> {
    await this.#plain(db).deleteFrom(this.table).where('name', '=', name).execute()
  }
}
