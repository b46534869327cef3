import { writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { Plugin } from 'vite'
import { BUILT_FOLDER, keepOwnPaths, placeFinders } from './own-paths.ts'
import { findPackage, isNative, type Package, packageOf } from './packages.ts'
import { type Project, pathWithin } from './project.ts'
import { runVite, type Vite } from './vite.ts'

export interface BuiltServer {
  /** Those that the bundle leaves to be found in node_modules. */
  packages: Package[]
  /** The code of the project's own modules. */
  ownCode: string
}

const MAIN = 'bundle/main'

/** Node reads a file's source map as it loads the file, so they are turned on from outside the bundle. */
const LAUNCHER = `// Made by turnout build. Start it with: node server.js
process.env.NODE_ENV ||= 'production'
process.setSourceMapsEnabled?.(true)

const main = await import('./${MAIN}.js').catch((error) => {
  // The mend is in the settings, so a stack would only distract.
  if (error?.code !== 'ERR_SETTINGS') throw error
  console.error(error.message)
  process.exit(1)
})
export default main.default
`

/** Signs that a package reads files that lie beside its code. */
const OWN_FILES = /\b__dirname\b|\bimport\.meta\.(url|dirname)\b|\brequire\.resolve\(/

/** Writes server.js, the bundle and each migration and seed into `folder`. */
export async function buildServer(
  vite: Vite,
  project: Project,
  folder: string,
  external: string[],
): Promise<BuiltServer> {
  const packages = new Map<string, Package>()
  const modules = await bundle(vite, project, folder, leaveOut(external, packages))
  const readers = [...modules].flatMap(([id, code]) => {
    const name = packageOf(id)?.name
    return name && name !== 'turnout' && !external.includes(name) && OWN_FILES.test(code) ? [name] : []
  })
  if (readers.length > 0) return buildServer(vite, project, folder, [...external, ...readers])

  // The page of apiDocs() serves this package's file.
  const servesViewer = [...modules.values()].some((code) => code.includes('.resolve("rapidoc")'))
  const viewer = servesViewer ? findPackage('rapidoc', resolve('.')) : undefined
  writeFileSync(join(folder, 'server.js'), LAUNCHER)
  const own = [...modules].filter(([id]) => !packageOf(id) && pathWithin('.', id) !== undefined)
  return {
    packages: [...packages.values(), ...(viewer ? [{ ...viewer, isAlone: true }] : [])],
    ownCode: own.map(([, code]) => code).join('\n'),
  }
}

/** Gives the code that each module has in the bundle. */
async function bundle(
  vite: Vite,
  project: Project,
  folder: string,
  plugin: Plugin,
): Promise<Map<string, string>> {
  const scripts = project.scripts.map((file) => [file.replace(/\.\w+$/, ''), file])
  const twice = scripts.find(([name], index) => scripts.findIndex(([other]) => other === name) !== index)
  if (twice) throw new Error(`Two files are ${twice[0]}, with different extensions. Keep one of them.`)
  const result = await runVite(vite, {
    configFile: false,
    envDir: false,
    publicDir: false,
    resolve: project.settings.resolve,
    define: { ...project.settings.define, ...BUILT_FOLDER },
    ssr: { noExternal: true },
    plugins: [plugin, keepOwnPaths(vite, project.entry)],
    build: {
      ssr: true,
      target: 'node20.19',
      outDir: folder,
      emptyOutDir: true,
      sourcemap: true,
      rolldownOptions: {
        input: { [MAIN]: project.entry, ...Object.fromEntries(scripts) },
        preserveEntrySignatures: 'strict',
        // Shared code in the entry's own chunk would make a top-level await of an import() wait for itself.
        experimental: { chunkOptimization: false },
        checks: { pluginTimings: false },
        output: {
          format: 'esm',
          entryFileNames: '[name].js',
          chunkFileNames: 'bundle/[name]-[hash].js',
          // A migration is known by its file's name.
          sanitizeFileName: (name) => name.replaceAll('\0', '_').replace(/[:?#*]/g, '_'),
          intro: ({ fileName }) => placeFinders(fileName),
          sourcemapPathTransform(source, map) {
            const mirrored = join(folder, relative('.', resolve(dirname(map), source)))
            return relative(dirname(map), mirrored).replaceAll(sep, '/')
          },
        },
      },
    },
  })
  const chunks = [result].flat().flatMap((it) => ('output' in it ? it.output : []))
  const modules = chunks.flatMap((chunk) => (chunk.type === 'chunk' ? Object.entries(chunk.modules) : []))
  return new Map(modules.map(([id, { code }]) => [id, code ?? '']))
}

/** Keeps native packages and those in `names` out of the bundle, and notes them in `found`. */
function leaveOut(names: string[], found: Map<string, Package>): Plugin {
  return {
    name: 'turnout:leave-out',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^[@a-z\d][^:]*$/i },
      async handler(id, importer, options) {
        if (!importer || isAbsolute(id)) return null
        // Kysely has a second copy for `require`.
        const resolved = await this.resolve(id, importer, id === 'kysely' ? {} : options)
        const owner = resolved && packageOf(resolved.id)
        if (!owner || !`${id}/`.startsWith(`${owner.name}/`)) return resolved
        if (!names.includes(owner.name) && !isNative(owner)) return resolved
        found.set(owner.folder, owner)
        return { id, external: true, moduleSideEffects: true }
      },
    },
  }
}
