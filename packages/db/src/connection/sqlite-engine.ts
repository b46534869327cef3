import { messageOf } from '../errors.ts'
import { importPeer } from '../peers.ts'

/** What node:sqlite and better-sqlite3 have in common, once rows are arrays and integers are bigints. */
export interface Statement {
  all(...parameters: unknown[]): unknown[][]
  iterate(...parameters: unknown[]): Iterable<unknown[]>
  run(...parameters: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint }
  columns(): Column[]
}

export interface Column {
  name: string
  /** As declared in the table; null for an expression. */
  type: string | null
}

export interface Engine {
  prepare(sql: string): { statement: Statement; reader: boolean }
  inTransaction(): boolean
  close(): void
}

type OpenEngine = (file: string, readOnly?: boolean) => Engine

interface NodeStatement extends Statement {
  sourceSQL: string
  setReadBigInts(enabled: boolean): void
  setReturnArrays(enabled: boolean): void
}

interface NodeSqlite {
  DatabaseSync: new (
    file: string,
    options: { readOnly: boolean },
  ) => { isTransaction: boolean; prepare(sql: string): NodeStatement; close(): void }
  StatementSync: { prototype: Partial<NodeStatement> }
}

function openBuiltIn({ DatabaseSync }: NodeSqlite, file: string, readOnly: boolean): Engine {
  const database = new DatabaseSync(file, { readOnly })
  return {
    prepare(sql) {
      const statement = database.prepare(sql)
      // node:sqlite would run the first statement and drop the others without a word.
      const rest = sql.slice(statement.sourceSQL.length)
      if (rest.replace(/--.*|\/\*[\s\S]*?\*\/|[\s;]/g, '')) {
        throw new RangeError('The supplied SQL string contains more than one statement')
      }
      statement.setReadBigInts(true)
      statement.setReturnArrays(true)
      return { statement, reader: statement.columns().length > 0 }
    },
    inTransaction: () => database.isTransaction,
    close: () => database.close(),
  }
}

async function loadAddon(): Promise<OpenEngine> {
  const { default: Database } = await importPeer('better-sqlite3', () => import('better-sqlite3'))
  try {
    new Database(':memory:').close()
  } catch (cause) {
    throw new Error(
      `better-sqlite3 is not built for this Node (${messageOf(cause).split('\n')[0]}). ` +
        'Build it with: npm rebuild better-sqlite3',
      { cause },
    )
  }
  return (file, readonly = false) => {
    const database = new Database(file, { readonly }).defaultSafeIntegers()
    return {
      prepare(sql) {
        const statement = database.prepare<unknown[], unknown[]>(sql)
        return { statement: statement.reader ? statement.raw() : statement, reader: statement.reader }
      },
      inTransaction: () => database.inTransaction,
      close: () => void database.close(),
    }
  }
}

/** Node's own SQLite where it is complete enough (from 22.16), and else better-sqlite3. */
export async function loadEngine(): Promise<OpenEngine> {
  const builtIn = process.getBuiltinModule('node:sqlite') as NodeSqlite | undefined
  return builtIn?.StatementSync.prototype.setReturnArrays
    ? (file, readOnly = false) => openBuiltIn(builtIn, file, readOnly)
    : loadAddon()
}

/** Whether another connection holds the lock, in the spelling of either driver. */
export function isBusy(error: unknown): boolean {
  const { code, errcode = 0 } = (error ?? {}) as { code?: unknown; errcode?: number }
  return String(code).startsWith('SQLITE_BUSY') || (errcode & 0xff) === 5
}
