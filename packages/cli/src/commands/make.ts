import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join, resolve } from 'node:path'
import { type Command, command } from '../command.ts'
import { folderFor } from '../folders.ts'
import { migrationSource } from '../migration-template.ts'
import { writeNewFile } from '../new-file.ts'
import { controllerSource, middlewareSource, providerSource, seedSource } from '../templates.ts'
import { print } from '../terminal.ts'

interface Kind {
  folder: string
  source(words: string[]): string
  /** Whether its files run on the database, in the order in which they were made. */
  isDated?: true
}

const KINDS = new Map<string, Kind>([
  ['controller', { folder: 'controllers', source: controllerSource }],
  ['middleware', { folder: 'middleware', source: middlewareSource }],
  ['provider', { folder: 'providers', source: providerSource }],
  ['migration', { folder: 'migrations', source: migrationSource, isDated: true }],
  ['seed', { folder: 'seeds', source: seedSource, isDated: true }],
])

export const make: Command = command({
  summary: 'Make a controller, middleware, provider, migration or seed',
  details: 'A migration named like CreatePostsTable or AddColumnSizeToPostsTable is filled in.',
  arguments: ['kind', 'name'],
  options: {
    dir: { value: 'DIR', help: "Where to put it (default: the kind's folder in server/, src/ or here)" },
  },
  run({ kind, name, dir }) {
    const known = KINDS.get(kind)
    if (!known) throw new Error(`There is no kind "${kind}". Use ${[...KINDS.keys()].join(', ')}.`)
    const folder = dir ?? folderFor(known.folder)
    const all = wordsOf(name)
    const hasSuffix = kind !== 'migration' && all.length > 1 && all.at(-1) === kind
    const words = hasSuffix ? all.slice(0, -1) : all
    const file = known.isDated ? datedName(folder, words.join('_')) : words.join('-')
    writeNewFile(join(folder, `${file}.ts`), known.source(words))
    // With the version, since later ones need Node 22. `migrate` names the driver, once it knows the database.
    if (known.isDated && !hasKysely(folder)) print('It needs Kysely: npm install kysely@0.28')
  },
})

/** `HTTPCache`, `http-cache` and `http_cache` are all `['http', 'cache']`. */
function wordsOf(given: string): string[] {
  const name = given.normalize().replace(/\.ts$/, '')
  if (!/^\p{L}[\p{L}\d _-]*$/u.test(name)) {
    throw new Error(`The name "${given}" must begin with a letter, and have only letters, digits, - and _.`)
  }
  const spaced = name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
  return spaced
    .toLowerCase()
    .split(/[ _-]+/)
    .filter(Boolean)
}

/** Dated after every other, so that two made within a second still run in order. */
function datedName(folder: string, name: string): string {
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  let time = Date.now()
  for (const file of files) {
    const [, stamp, other] = /^(\d{14})_(.*)\.[cm]?[jt]s$/.exec(basename(file)) ?? []
    if (other === name) throw new Error(`${join(folder, file)} exists already, and was left as it is.`)
    const made = Date.parse(stamp?.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6Z') ?? '')
    if (made + 1000 > time) time = made + 1000
  }
  return `${new Date(time).toISOString().replace(/\D/g, '').slice(0, 14)}_${name}`
}

function hasKysely(folder: string): boolean {
  const places = createRequire(resolve(folder, 'migration.ts')).resolve.paths('kysely') ?? []
  return places.some((place) => existsSync(join(place, 'kysely')))
}
