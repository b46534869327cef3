// Writes that touch one row or none, give back what is stored, and say so when the database ignored them.
import type { Expression, SqlBool } from 'kysely'
import { describingFolder } from '../describing/mode.ts'
import { atomically, type Database } from '../dialect.ts'
import { clientError } from '../errors.ts'
import { kysely } from '../peers.ts'
import { columnNamed } from '../schema/table-facts.ts'
import type { Values } from './definition.ts'
import { readRefusal } from './refusals.ts'
import { newKeyFor, type StoredTable } from './stored-table.ts'
import { plainlyDiffers, readsInexactly, readsTheSame } from './unchanged.ts'

type Condition = Expression<SqlBool>

/** Stands for a write that did nothing. It becomes an error after the commit, so what a trigger did instead stays. */
const IGNORED = Symbol('ignored')

function unlessIgnored<Result>({ definition }: StoredTable, result: Result | typeof IGNORED): Result {
  if (result !== IGNORED) return result
  // While an app is only described, every write to a server is skipped, and its entry must go on.
  if (describingFolder()) return undefined as Result
  throw clientError(
    409,
    `Nothing was written to ${definition.table}: a trigger or a policy of the database prevented it`,
  )
}

export function notUnique({ definition: { table, keys }, facts, trust }: StoredTable): TypeError {
  const reason = trust === 'partial' ? 'is only a part of the primary key' : 'is shared by several rows'
  const mend =
    facts.primaryKey.length > 0 ? `Give key: ['${facts.primaryKey.join("', '")}']` : 'Give a unique key'
  return new TypeError(
    `The key ${keys.join(', ')} of ${table} is not unique: it ${reason}. ${mend}, or write through db itself.`,
  )
}

/** The condition that each column has its value. */
export function matching(table: string, values: Values, ...more: Condition[]): Condition {
  const { sql } = kysely()
  // With its table named, a misspelt column is an error on every build of SQLite, and not a string.
  const equal = Object.entries(values).map(([name, value]) => sql`${sql.ref(`${table}.${name}`)} = ${value}`)
  return sql`${sql.join([...equal, ...more], sql` and `)}`
}

/** MySQL compares text with a number as numbers, so 0 would match every word. */
export const asText = (value: unknown): unknown =>
  typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean'
    ? String(typeof value === 'boolean' ? Number(value) : value)
    : value

async function onlyRow(
  db: Database,
  table: StoredTable,
  condition: Condition,
  locks = false,
): Promise<Values | undefined> {
  const { dialect, isView } = table.facts
  const query = db.selectFrom(table.definition.table).selectAll().where(condition).limit(2)
  const canLock = dialect === 'mysql' || (dialect === 'postgres' && !isView)
  const rows = await (locks && canLock ? query.forUpdate() : query).execute()
  if (rows.length > 1) throw notUnique(table)
  return rows[0]
}

/** Outside its strict mode, MySQL stores what is left of an unfit value and only warns. */
async function heedWarnings(db: Database, { facts }: StoredTable): Promise<void> {
  if (!facts.onlyWarns) return
  const { rows } = await kysely().sql<{
    Level: string
    Code: number
    Message: string
  }>`show warnings`.execute(db.withoutPlugins())
  const cut = rows.find(
    ({ Level, Code }) => Level === 'Warning' && [1048, 1264, 1265, 1292, 1366, 1406].includes(Code),
  )
  if (cut) throw Object.assign(new Error(cut.Message), { errno: cut.Code, sqlMessage: cut.Message })
}

/** MySQL has no `returning`, so the row is read in the same transaction. */
function insertOnMysql(db: Database, table: StoredTable, values: Values): Promise<Values> {
  const { definition, facts } = table
  const names = table.trust === 'unique' || facts.primaryKey.length === 0 ? definition.keys : facts.primaryKey
  const row = { ...values }
  const parts = names.map((part) => {
    const stored = table.storedName(part)
    const name = Object.keys(values).find((it) => table.storedName(it) === stored) ?? part
    const column = columnNamed(facts, stored)
    const given = values[name] ?? (column && newKeyFor(column))
    row[name] = given ?? kysely().sql`default`
    return { name, given, isNumbered: column?.extra?.includes('auto_increment') }
  })
  return atomically(db, async (transaction) => {
    const { insertId } = await transaction.insertInto(definition.table).values(row).executeTakeFirstOrThrow()
    await heedWarnings(transaction, table)
    const key = parts.map(({ name, given, isNumbered }) => {
      // A key of 0 also asks MySQL for the next number. A view does not say which column is numbered.
      const value = isNumbered || (facts.isView && !given) ? (insertId ?? given) : given
      return [name, value === undefined ? kysely().sql`default(${kysely().sql.ref(name)})` : asText(value)]
    })
    const stored = await onlyRow(
      transaction,
      table,
      matching(definition.table, Object.fromEntries(key)),
      true,
    )
    if (stored) return stored
    throw new Error(
      `MySQL does not say which ${names.join(', ')} a new row of ${definition.table} got. Give one to create.`,
    )
  })
}

export async function insertRow(db: Database, table: StoredTable, values: Values): Promise<Values> {
  if (table.facts.dialect === 'mysql') return insertOnMysql(db, table, values)
  const insert = db.insertInto(table.definition.table)
  const filled = Object.keys(values).length > 0 ? insert.values(values) : insert.defaultValues()
  return unlessIgnored(table, (await filled.returningAll().executeTakeFirst()) ?? IGNORED)
}

/** The row that `condition` picks, inserted if there is none. Of several callers at once, one inserts and all get the row. */
export async function findOrInsertRow(
  db: Database,
  table: StoredTable,
  condition: Condition,
  values: Values,
): Promise<Values> {
  const { dialect } = table.facts
  const there = await onlyRow(db, table, condition)
  if (there) return there
  if (dialect === 'postgres') {
    // A failed insert would end the transaction. The second one is for its error, where another row is in the way.
    const insert = db.insertInto(table.definition.table).values(values).returningAll()
    const row = await insert.onConflict((conflict) => conflict.doNothing()).executeTakeFirst()
    return row ?? (await onlyRow(db, table, condition)) ?? insertRow(db, table, values)
  }
  try {
    return await insertRow(db, table, values)
  } catch (error) {
    if (readRefusal(error)?.kind !== 'duplicate') throw error
    // Without a lock, MySQL shows a transaction no row that is newer than its first read.
    const query = db.selectFrom(table.definition.table).selectAll().where(condition)
    const row = await (dialect === 'mysql'
      ? query.modifyEnd(kysely().sql`lock in share mode`)
      : query
    ).executeTakeFirst()
    if (row) return row
    throw error
  }
}

export interface Update {
  /** Picks the row before the write, and after it. */
  before: Condition
  after: Condition
  /** As the caller gave them. */
  changes: Values
  /** Those spelled for their columns, and the model's own stamp. They are changed here to what is sent. */
  values: Values
}

/** Reads the row first, to count it, to spare what would not survive being written back, and to see what a trigger did. */
async function updateWithCare(
  db: Database,
  table: StoredTable,
  update: Update,
): Promise<Values | undefined | typeof IGNORED> {
  const { dialect, mayHaveTriggers } = table.facts
  const { changes, values } = update
  const old = await onlyRow(db, table, update.before, true)
  // A policy can show a row and yet not let it be locked.
  if (!old) return dialect === 'postgres' && (await onlyRow(db, table, update.before)) ? IGNORED : undefined

  const names = Object.keys(changes)
  const kept = names.filter(
    (name) => readsInexactly(dialect, table.typeOf(name)) && readsTheSame(changes[name], old[name]),
  )
  for (const name of kept) {
    // Last, so that the parameters before them can still be counted.
    delete values[name]
    values[name] = kysely().sql.ref(name)
  }
  const query = db.updateTable(table.definition.table).set(values).where(update.before)
  let row: Values | undefined
  if (dialect === 'mysql') {
    const { numUpdatedRows } = await query.executeTakeFirstOrThrow()
    if (numUpdatedRows > 1n) throw notUnique(table)
    await heedWarnings(db, table)
    row = await rowAfter(db, table, update)
  } else {
    const rows = await query.returningAll().execute()
    if (rows.length > 1) throw notUnique(table)
    if (!rows[0]) return names.every((name) => readsTheSame(changes[name], old[name])) ? old : IGNORED
    // SQLite's `returning` does not show what triggers did.
    row = (dialect === 'sqlite' && mayHaveTriggers && (await rowAfter(db, table, update))) || rows[0]
  }
  const isAsBefore = names.every((name) => readsTheSame(row?.[name], old[name]))
  const wasMeantToChange = (name: string): boolean =>
    name in old && !kept.includes(name) && plainlyDiffers(table.typeOf(name), values[name], old[name])
  return mayHaveTriggers && isAsBefore && names.some(wasMeantToChange) ? IGNORED : row
}

/** The row as an update left it. A trigger may have put its old key back, or kept it from being hidden. */
async function rowAfter(
  db: Database,
  { definition, facts }: StoredTable,
  { before, after }: Update,
): Promise<Values | undefined> {
  const rows = db.selectFrom(definition.table).selectAll().limit(1)
  const query = facts.dialect === 'mysql' ? rows.forUpdate() : rows
  return (await query.where(after).executeTakeFirst()) ?? query.where(before).executeTakeFirst()
}

export async function updateRow(
  db: Database,
  table: StoredTable,
  update: Update,
): Promise<Values | undefined> {
  const { dialect, mayHaveTriggers } = table.facts
  const { deleted } = table.definition
  const isInexact = (name: string): boolean => name !== deleted && readsInexactly(dialect, table.typeOf(name))
  if (table.trust !== 'unique' || mayHaveTriggers || Object.keys(update.changes).some(isInexact))
    return unlessIgnored(
      table,
      await atomically(db, (transaction) => updateWithCare(transaction, table, update)),
    )

  const row = await db
    .updateTable(table.definition.table)
    .set(update.values)
    .where(update.before)
    .returningAll()
    .executeTakeFirst()
  return row ?? unlessIgnored(table, (await onlyRow(db, table, update.before)) && IGNORED)
}

export async function deleteRow(db: Database, table: StoredTable, condition: Condition): Promise<boolean> {
  async function remove(on: Database, wasThere: boolean): Promise<boolean | typeof IGNORED> {
    const { numDeletedRows } = await on
      .deleteFrom(table.definition.table)
      .where(condition)
      .executeTakeFirstOrThrow()
    if (numDeletedRows > 1n) throw notUnique(table)
    if (numDeletedRows === 1n) return true
    // SQLite does not count what a view's trigger deletes.
    return (await onlyRow(on, table, condition, table.facts.dialect === 'mysql'))
      ? IGNORED
      : wasThere && table.facts.isView
  }
  if (table.trust === 'unique') return unlessIgnored(table, await remove(db, false))
  const counted = async (transaction: Database) =>
    (await onlyRow(transaction, table, condition)) !== undefined && remove(transaction, true)
  return unlessIgnored(table, await atomically(db, counted))
}
