// Installed packages that cannot go into the bundle, and so go beside it.
import { cpSync, existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export interface Package {
  name: string
  folder: string
  /** Its dependencies are not needed. */
  isAlone?: boolean
}

interface Manifest {
  main?: string
  binary?: unknown
  napi?: unknown
  dependencies?: object
  optionalDependencies?: object
  peerDependencies?: object
}

/** Needed to install a native package, but not to run it. */
const INSTALLERS = ['prebuild-install', 'node-gyp', 'node-addon-api', 'nan']
const NOT_NEEDED = /^(node_modules|obj|obj\.target|\.deps)$|\.(o|a|c|cc|cpp|h|hpp|d\.[cm]?ts)$/

function manifestOf(folder: string): Manifest {
  const file = join(folder, 'package.json')
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) : {}
}

/** The installed package that holds a file. */
export function packageOf(file: string): Package | undefined {
  const [folder, name] = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll('\\', '/')) ?? []
  return folder && name ? { name, folder } : undefined
}

/** The package that a file in `from` gets by this name. */
export function findPackage(name: string, from: string): Package | undefined {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return { name, folder: realpathSync(folder) }
  return dirname(from) === from ? undefined : findPackage(name, dirname(from))
}

/** Whether it compiles an addon, or has one for each platform. */
export function isNative({ folder }: Package): boolean {
  const { main, binary, napi, optionalDependencies = {} } = manifestOf(folder)
  return (
    Boolean(binary || napi || main?.endsWith('.node')) ||
    ['binding.gyp', 'prebuilds'].some((name) => existsSync(join(folder, name))) ||
    Object.keys(optionalDependencies).some((name) => /\b(linux|darwin|win32)-(x64|arm64)\b/.test(name))
  )
}

/** Copies packages and all that they depend on into `home`/node_modules. Gives the names of those with an addon. */
export function copyPackages(packages: Package[], home: string): string[] {
  /** The source of each copy, by its place. */
  const placed = new Map<string, string>()
  const copies: (Package & { place: string })[] = []

  function sourceSeenFrom(folder: string, name: string): string | undefined {
    const source = placed.get(join(folder, 'node_modules', name))
    return source ?? (folder === home ? undefined : sourceSeenFrom(dirname(folder), name))
  }

  function add(wanted: Package, user: string): void {
    const seen = sourceSeenFrom(user, wanted.name)
    if (seen === wanted.folder) return
    if (seen && user === home) throw new Error(`Two versions of ${wanted.name} are in use. Run: npm dedupe`)
    // Another version has the shared place, so this one goes inside the package that needs it.
    const place = join(seen ? user : home, 'node_modules', wanted.name)
    placed.set(place, wanted.folder)
    copies.push({ ...wanted, place })
  }

  for (const each of packages) add(each, home)
  for (const { folder, place, isAlone } of copies) {
    if (isAlone) continue
    const { dependencies, optionalDependencies, peerDependencies } = manifestOf(folder)
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })) {
      const found = INSTALLERS.includes(name) ? undefined : findPackage(name, folder)
      if (found) add(found, place)
    }
  }
  return copies.filter(copy).map(({ name }) => name)
}

/** Gives whether it has an addon. */
function copy({ folder, place, name }: Package & { place: string }): boolean {
  const isCompiled = isNative({ name, folder })
  const isNeeded = (file: string): boolean => (isCompiled ? !NOT_NEEDED.test(file) : file !== 'node_modules')
  cpSync(folder, place, { recursive: true, dereference: true, filter: (path) => isNeeded(basename(path)) })
  return readdirSync(place, { recursive: true }).some((file) => String(file).endsWith('.node'))
}
