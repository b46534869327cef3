// Migrations and seeds are both scripts: files that are found, ordered, named and loaded by the same rules.
import { readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { messageOf, show } from '../errors.ts'

type Noun = 'migration' | 'seed'

export interface Script<Content = unknown> {
  name: string
  load(): Promise<Content>
}

const extension = /\.[cm]?[jt]s$/
const ignored = /^[._]|^node_modules$|\.(d|test|spec)\.[cm]?[jt]s$/

async function importFile(file: string): Promise<unknown> {
  // A bundle has no jiti, and `turnout build` has made JavaScript of each file.
  const loader = process.env.TURNOUT_BUILD_DIR ? undefined : await import('jiti').catch(() => undefined)
  if (!loader) {
    if (file.endsWith('js')) return import(/* @vite-ignore */ pathToFileURL(file).href)
    throw new Error(
      'It is TypeScript, which a bundled app cannot load. Build with turnout build, or give an object in place of the folder.',
    )
  }
  const jiti = loader.createJiti(file, { tsconfigPaths: true, interopDefault: false })
  // A development server outlives the edit that mends a failed script.
  delete jiti.cache[file]
  return jiti.import(file)
}

function load(noun: Noun, file: string): Promise<unknown> {
  return importFile(file).catch((cause) => {
    throw new Error(`The ${noun} file ${file} cannot be loaded: ${messageOf(cause)}`, { cause })
  })
}

function* walk(noun: Noun, folder: string, prefix: string): Generator<Script> {
  for (const entry of readdirSync(folder)) {
    if (ignored.test(entry)) continue
    const path = join(folder, entry)
    // macOS and Linux spell an accent differently, and the history must not depend on that.
    const name = prefix + entry.normalize().replace(extension, '')
    if (statSync(path).isDirectory()) yield* walk(noun, path, `${prefix}${entry.normalize()}/`)
    else if (extension.test(entry)) yield { name, load: () => load(noun, path) }
  }
}

function list(noun: Noun, source: unknown): Script[] {
  if (source instanceof URL || (typeof source === 'string' && source)) {
    const folder =
      source instanceof URL ? fileURLToPath(source) : resolve(process.env.TURNOUT_BUILD_DIR ?? '', source)
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Error(`There is no folder of ${noun}s at ${folder}.`)
    }
    return [...walk(noun, folder, '')]
  }
  if (typeof source !== 'object' || source === null || Array.isArray(source)) {
    throw new TypeError(`Give a folder of ${noun}s, or an object of them by name, not ${show(source)}.`)
  }
  return Object.entries(source).map(([name, value]) => ({ name, load: async () => value }))
}

/** Folders only sort files into topics, unless they carry the numbering: `v2/001_tags`. */
function sortKey(name: string): string {
  const folders = name.split('/')
  const file = folders.pop() as string
  const isDated = /^\d{4}[-_]?\d\d[-_]?\d\d/.test(file)
  const parts = isDated ? [file] : [...folders.filter((folder) => /^v?\d/.test(folder)), file]
  // Padding compares numbers by value, and unlike a collator does so alike on every machine.
  return `${parts.join('\0').replace(/\d+/g, (digits) => digits.padStart(24, '0'))}\0\0${name}`
}

/** Every script in the order of running. No file is loaded yet; `read` then takes what matters from its exports. */
export function findScripts<Content>(
  noun: Noun,
  source: unknown,
  read: (name: string, exported: unknown) => Content,
): Script<Content>[] {
  const found = list(noun, source).sort((a, b) => (sortKey(a.name) < sortKey(b.name) ? -1 : 1))
  const twice = found.find(({ name }, index) => name === found[index + 1]?.name)
  if (twice) {
    throw new Error(`Two files are the ${noun} ${twice.name}, with different extensions. Keep one of them.`)
  }
  return found.map((it) => ({ name: it.name, load: async () => read(it.name, await it.load()) }))
}

/** The one script that `given` means: a whole name, or else its end, such as the part after the number. */
export function scriptNamed<Found extends Script>(noun: Noun, found: Found[], given: string): Found {
  const wanted = given.normalize().replaceAll('\\', '/').replace(/^\.\//, '').replace(extension, '')
  const exact = found.filter(({ name }) => name === wanted)
  const near = found.filter(
    ({ name }) => name.endsWith(`/${wanted}`) || name.replace(/^(.*\/)?[\d_-]+/, '') === wanted,
  )
  const [target, ...others] = exact.length > 0 ? exact : near
  if (!target) throw new Error(`There is no ${noun} ${show(given)}.`)
  if (others.length > 0) {
    throw new Error(
      `${show(given)} could be any of ${near.map(({ name }) => name).join(', ')}. Give the whole name.`,
    )
  }
  return target
}

/** A query that was built and returned would otherwise pass for work that is done. */
export function refuseUnexecuted(functionName: string, result: unknown): void {
  if (typeof (result as { compile?: unknown } | undefined)?.compile === 'function') {
    throw new TypeError(`"${functionName}" returned a query that was never run. Add .execute() to it.`)
  }
}
