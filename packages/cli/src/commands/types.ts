import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { type Command, command } from '../command.ts'
import { databaseUrl, HISTORY_OPTION, URL_OPTION, withDatabase } from '../database.ts'
import { fileFor } from '../folders.ts'
import { print } from '../terminal.ts'

/** By these words the command knows a file of its own, so they never change. */
const MARK = 'Written by `turnout types`'

export const types: Command = command({
  summary: "Write the Tables interface from the database's schema",
  details: 'It replaces the file that it wrote before, and no other.',
  arguments: [],
  options: {
    url: URL_OPTION,
    out: { value: 'FILE', help: 'Where to write it (default: tables.ts in server/, src/, db/ or here)' },
    check: { help: 'Write nothing, and fail if the file is out of date' },
    'camel-case': { help: "Spell names as Kysely's CamelCasePlugin does" },
    schemas: { value: 'A,B', help: "Add these of PostgreSQL's schemas to those of the search path" },
    table: HISTORY_OPTION,
  },
  async run({ url, out = fileFor('tables.ts'), check, 'camel-case': camelCase, schemas, table: history }) {
    const target = { url: databaseUrl(url), folder: dirname(out), onlyReads: true }
    const before = existsSync(out) ? readFileSync(out, 'utf8') : ''
    if (before.trim() && !before.includes(MARK)) {
      throw new Error(
        `${out} was not written by this command, and was left as it is. Name another file with --out.`,
      )
    }
    const source = await withDatabase(target, async (_, db) => {
      const { tablesSource } = await import('@turnout/db/internal')
      return tablesSource(db, { camelCase, schemas: schemas?.split(',').map((name) => name.trim()), history })
    })
    if (meaningOf(before) === meaningOf(source)) return print(`${out} is up to date.`)
    if (check) {
      throw new Error(
        `${out} ${before ? 'does not match the database' : 'is missing'}. Run this without --check.`,
      )
    }
    mkdirSync(dirname(out), { recursive: true })
    writeFileSync(out, `// ${MARK}, which replaces it. Change the database, and run that again.\n${source}`)
    print(`Wrote ${out}`)
  },
})

const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(["'])((?:\\.|(?!\1).)*)\1|([\p{L}\d_$]+)|([^\s;,|])/gu

/** Without what a formatter or git changes: spacing, line ends, quotes, separators and comments. */
function meaningOf(source: string): string {
  const tokens = Array.from(source.matchAll(TOKEN), (match) => {
    const [whole, , text, word, sign] = match
    if (text === undefined) return word ?? sign
    const isName = source[match.index + whole.length] === ':'
    return `${isName ? '' : '"'}${text.replace(/\\(["'])/g, '$1')}`
  })
  return JSON.stringify(tokens.filter((token) => token !== undefined))
}
