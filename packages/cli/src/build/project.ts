import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { PluginOption, UserConfig } from 'vite'
import type { Vite } from './vite.ts'

/** What is to be built. Paths start at the working directory, which is the project, and use `/`. */
export interface Project {
  entry: string
  /** What the server shares with the front end, as it does in development. */
  settings: Pick<UserConfig, 'resolve' | 'define'>
  /** Where Vite would write the front end, if there is one. */
  frontEnd: string | undefined
  /** Migrations and seeds, which are compiled one by one. */
  scripts: string[]
  /** Files that are copied as they are. */
  files: string[]
}

const ENTRIES = ['server/app', 'server/index', 'server', 'src/app', 'src/server', 'app'].flatMap((name) => [
  `${name}.ts`,
  `${name}.js`,
])
const CODE = /\.([cm]?[jt]sx?|vue|svelte)$/
/** As the loader of migrations has it. */
const SCRIPT = /(?<!\.(d|test|spec))\.[cm]?[jt]s$/

export async function findProject(
  vite: Vite,
  given: { entry?: string; include: string[] },
): Promise<Project> {
  const loaded = await vite.loadConfigFromFile(
    { command: 'build', mode: 'production' },
    undefined,
    '.',
    'silent',
  )
  const config = loaded?.config ?? {}
  const root = resolve(config.root ?? '.')
  const entry = findEntry(given.entry ?? (await entryOfPlugin(config.plugins, root)))

  const { outDir = 'dist', rolldownOptions, rollupOptions } = config.build ?? {}
  const hasPages = existsSync(join(root, 'index.html')) || (rolldownOptions ?? rollupOptions)?.input
  const publicFolder = hasPages && config.publicDir !== false && resolve(root, config.publicDir ?? 'public')

  const parents = new Set(['.', 'server', 'src', 'db', dirname(entry), join(dirname(entry), 'db')])
  const filesIn = (...names: string[]): string[] =>
    [...parents]
      .flatMap((parent) => names.map((name) => join(parent, name)))
      .filter((folder) => resolve(folder) !== publicFolder && isFolder(folder))
      .flatMap(filesOf)
  const database = filesIn('migrations', 'seeds')
  for (const path of given.include) {
    if (!existsSync(path)) throw new Error(`--include names ${path}, which does not exist.`)
    if (inProject(path) === '') throw new Error('--include takes folders and files, not the whole project.')
  }
  return {
    entry,
    settings: { resolve: { tsconfigPaths: true, ...config.resolve }, define: config.define },
    frontEnd: hasPages ? inProject(resolve(root, outDir)) : undefined,
    scripts: database.filter((file) => SCRIPT.test(file) && !/\/_/.test(file)),
    files: [
      ...[...database, ...filesIn('views')].filter((file) => !CODE.test(file)),
      ...filesIn('public'),
      ...given.include.flatMap((path) => (isFolder(path) ? filesOf(path) : [inProject(path)])),
    ],
  }
}

/** The path from the project, or undefined if it leads outside. */
export function pathWithin(folder: string, path: string): string | undefined {
  const way = relative(folder, path)
  return way.split(sep)[0] === '..' || isAbsolute(way) ? undefined : way.replaceAll(sep, '/')
}

function inProject(path: string): string {
  const way = pathWithin('.', path)
  if (way === undefined) throw new Error(`${path} lies outside the project. Build in a folder that holds it.`)
  return way
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}

/** Hidden files stay behind, since .env is one. */
function filesOf(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name === '.well-known' || !/^\.|^node_modules$/.test(name))
    .map((name) => join(folder, name))
    .flatMap((path) => (isFolder(path) ? filesOf(path) : [inProject(path)]))
}

async function entryOfPlugin(plugins: PluginOption, root: string): Promise<string | undefined> {
  const plugin = await plugins
  if (Array.isArray(plugin))
    return (await Promise.all(plugin.map((it) => entryOfPlugin(it, root)))).find(Boolean)
  const { name, api } = (plugin || {}) as { name?: string; api: { entry: string } }
  if (name !== 'turnout') return undefined
  const { entry } = api
  return existsSync(entry) ? entry : join(root, entry)
}

function findEntry(given: string | undefined): string {
  const entry = given ?? ENTRIES.find((name) => existsSync(name))
  if (!entry) throw new Error("Name the server's file, as in: turnout build server/app.ts")
  if (!existsSync(entry)) throw new Error(`There is no file ${entry}.`)
  if (!/\.[cm]?[jt]sx?$/.test(entry)) throw new Error(`${entry} is not a TypeScript or JavaScript file.`)
  return inProject(realpathSync(entry))
}
