import { type Database, type DialectName, dialectOf } from '../dialect.ts'
import { show } from '../errors.ts'
import { History } from '../migrations/history.ts'
import { kysely } from '../peers.ts'
import { allColumns, type Column } from './columns.ts'
import { DECLARATIONS, LARGE_INTEGER, valueTypeOf } from './value-types.ts'

export interface TablesSourceOptions {
  /** Names as `CamelCasePlugin` gives them. */
  camelCase?: boolean | undefined
  /** PostgreSQL's schemas to add to those of the search path. */
  schemas?: string[] | undefined
  /** The history of migrations, which is left out. */
  history?: string | undefined
}

const quoted = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replace(/\\.|'/g, requote)}'`
const requote = (part: string): string => ({ "'": "\\'", '\\"': '"' })[part] ?? part
const property = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name))

function camelCaser(): (name: string) => string {
  class Names extends kysely().CamelCasePlugin {
    readonly of = (name: string): string => this.camelCase(name)
  }
  return new Names().of
}

/** The columns that hold the database's own count, or refer to it. That never nears 2⁵³. */
function countedAmong(columns: Column[]): Set<Column> {
  const byName = new Map(columns.map((column) => [`${column.table}.${column.name}`.toLowerCase(), column]))
  function isCounted(column: Column | undefined, seen: Column[] = []): boolean {
    if (!column || seen.includes(column)) return false
    return (
      Boolean(column.isSerial) || isCounted(byName.get(column.parent?.toLowerCase() ?? ''), [...seen, column])
    )
  }
  return new Set(columns.filter((column) => isCounted(column)))
}

function typeOf(column: Column, dialect: DialectName, isCounted: boolean): string {
  const { choices, isNullable, isComputed, isSerial, hasDefault } = column
  const given = choices?.map(quoted).join(' | ') || valueTypeOf(dialect, column.type)
  const value = given === LARGE_INTEGER && isCounted ? 'number' : given
  const type = isNullable ? `${value} | null` : value
  if (isComputed) return `Computed<${type}>`
  return !isNullable && (isSerial || hasDefault) ? `Generated<${type}>` : type
}

/** The import and the declarations that `types` need, and no more, as a linter would have it. */
function preambleFor(types: string[]): string[] {
  let needs = types.join(' ').replace(/'(?:\\.|[^'\\])*'/g, '')
  const isNeeded = (name: string): boolean => new RegExp(`\\b${name}\\b`).test(needs)
  const declarations: string[] = []
  for (const [name, text] of Object.entries(DECLARATIONS)) {
    if (!isNeeded(name)) continue
    declarations.push(text)
    needs += ` ${text}`
  }
  const imports = ['ColumnType', 'InsertType', 'SelectType', 'UpdateType'].filter(isNeeded)
  return imports.length > 0
    ? [`import type { ${imports.join(', ')} } from 'kysely'`, ...declarations]
    : declarations
}

/** A module that exports `Tables`, the database's type for `connect`. */
export async function tablesSource(db: Database, options: TablesSourceOptions = {}): Promise<string> {
  const { camelCase, schemas = [], history } = options
  const dialect = dialectOf(db)
  if (schemas.length > 0 && dialect !== 'postgres') throw new Error('Only PostgreSQL has further schemas.')
  const known = schemas.length > 0 ? await db.introspection.getSchemas() : []
  const unknown = schemas.find((schema) => !known.some(({ name }) => name === schema))
  if (unknown !== undefined) throw new Error(`The database has no schema ${show(unknown)}.`)
  const leftOut = new History(db, history).table
  const columns = (await allColumns(db, schemas)).filter(({ table }) => table !== leftOut)
  if (columns.length === 0) throw new Error('The database has no tables. Check its URL, or migrate it first.')

  const rename = camelCase ? camelCaser() : (name: string): string => name
  const counted = countedAmong(columns)
  const typed = columns.map((column) => ({ ...column, type: typeOf(column, dialect, counted.has(column)) }))
  const tables = [...new Set(columns.map(({ table }) => table))]
    .sort()
    .flatMap((table) => [
      `  ${property(rename(table))}: {`,
      ...typed
        .filter((it) => it.table === table)
        .map(({ name, type }) => `    ${property(rename(name))}: ${type}`),
      '  }',
    ])
  const preamble = preambleFor(typed.map(({ type }) => type))
  return `${[...preamble, ['export interface Tables {', ...tables, '}'].join('\n')].join('\n\n')}\n`
}
