const CREATE = /^create_(?:table_(.+)|(.+)_table)$/
const ADD = /^add_columns?_(.+)_to_(.+?)(?:_table)?$|^add_(.+)_columns?_to_(.+?)(?:_table)?$/
/** `add_size_to_posts`, but not `add_index_to_posts`. */
const ADD_BARE = /^add_(?!(?:.*_)?(?:index|indexes|key|keys|constraint|columns?)_)(.+)_to_(.+?)(?:_table)?$/

/** A migration, filled in as far as its name tells. */
export function migrationSource(words: string[]): string {
  const name = words.join('_')
  const [created] = partsOf(CREATE, name)
  if (created) return creating(created)
  const [columns, table] = [...partsOf(ADD, name), ...partsOf(ADD_BARE, name)]
  if (columns && table) return adding(columns.split('_and_'), table)
  return source(
    '',
    "// await db.schema.createIndex('posts_title').on('posts').column('title').execute()",
    "// await db.schema.dropIndex('posts_title').execute()",
  )
}

function partsOf(form: RegExp, name: string): string[] {
  return form.exec(name)?.slice(1).filter(Boolean) ?? []
}

function creating(table: string): string {
  const up = `await db.schema
    .createTable('${table}')
    .$call(idColumn(db))
    // .addColumn('title', 'text', (column) => column.notNull())
    .$call(timestampColumns(db))
    .execute()`
  return source('idColumn, timestampColumns', up, `await db.schema.dropTable('${table}').execute()`)
}

function adding(columns: string[], table: string): string {
  // A statement each, since SQLite takes one change at a time.
  const alter = (change: string): string => `await db.schema.alterTable('${table}').${change}.execute()`
  const up = columns.map((column) => alter(`addColumn('${column}', 'text')`))
  const down = columns.toReversed().map((column) => alter(`dropColumn('${column}')`))
  return source('', up.join('\n  '), down.join('\n  '))
}

function source(imports: string, up: string, down: string): string {
  return `import ${imports ? `{ type Database, ${imports} }` : 'type { Database }'} from 'turnout/db'

export async function up(db: Database) {
  ${up}
}

export async function down(db: Database) {
  ${down}
}
`
}
