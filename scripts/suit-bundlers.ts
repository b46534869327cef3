// Makes dist/ fit to go into an app's own bundle, with every library still loaded on first use.
import { readFileSync } from 'node:fs'
import { build, type Rolldown } from 'tsdown'
import { elementBuild } from '../packages/datatables/element-build.ts'

const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
const isPeer = (specifier: string) =>
  Object.keys(manifest.peerDependencies).some((name) => `${specifier}/`.startsWith(`${name}/`))

/** In a `try`, a bundler leaves a package that is not installed to fail when it is used. */
const tried = (expression: string) => `{ try { return ${expression} } catch (error) { throw error } }`

const LAZY_REQUIRE = /createRequire\(import\.meta\.url\)\((['"][^'"]+['"])\)/g

const LEND_REQUIRE = `// In an ES module from esbuild, a library can load Node's modules only through a global require.
try {
  require('node:path').sep
} catch {
  const entry = process.getBuiltinModule('node:path').resolve(process.argv[1] ?? 'index.js')
  globalThis.require ??= process.getBuiltinModule('node:module').createRequire(entry)
}`

const OWN_REQUIRE = `// Bun's bundler resolves imports just as Node does, and so comes here. It follows a require in an ES module.
const isBundled = typeof require === 'function' && require !== globalThis.require
const load = (name) => process.getBuiltinModule('node:module').createRequire(import.meta.url)(name)`

/** The quoted names of the libraries in each table. */
const tables = new Map<string, Set<string>>()

function formsOf(names: string[]) {
  const table = (load: (name: string) => string) => {
    const row = (name: string) => (isPeer(name.slice(1, -1)) ? tried(load(name)) : load(name))
    return `{\n${names.map((name) => `  ${name}: () => ${row(name)},\n`).join('')}}\n`
  }
  return {
    cjs: `${LEND_REQUIRE}\n\nmodule.exports = ${table((name) => `require(${name})`)}`,
    js: `${OWN_REQUIRE}\n\nexport default ${table((name) => `isBundled ? require(${name}) : load(${name})`)}`,
  }
}

/**
 * No bundler follows `createRequire`, while all follow a `require` in CommonJS. So each package's calls move to
 * a table in dist/libraries/. Node takes 5 ms to import its first CommonJS file, so the `imports` of
 * package.json give it an ES module instead, by two conditions that bundlers do not set together.
 */
const showRequires: Rolldown.Plugin = {
  name: 'show-requires',
  resolveId: { filter: { id: /^#libraries\// }, handler: (id) => ({ id, external: true }) },
  transform: {
    filter: { id: { exclude: /\.d\.ts$/ }, code: 'createRequire(import.meta.url)(' },
    handler(code, id) {
      const [, owner = '', file = ''] = /packages\/(\w+)\/src\/(.*)$/.exec(id.replaceAll('\\', '/')) ?? []
      const moved = code.replace(LAZY_REQUIRE, 'required[$1]()')
      if (!['libraries.ts', 'peers.ts'].includes(file) || moved.includes('createRequire(')) {
        this.error(`${id} hides a require from bundlers. Write its name out, in the package's libraries.ts.`)
      }
      // Two packages of the core share a table, since every file slows the start.
      const table = ['context', 'static'].includes(owner) ? 'core' : owner
      const names = Array.from(code.matchAll(LAZY_REQUIRE), ([, name]) => name as string)
      tables.set(table, new Set([...(tables.get(table) ?? []), ...names]))
      return moved.replace(/import \{ createRequire \} from .*/, `import required from '#libraries/${table}'`)
    },
  },
  generateBundle() {
    for (const [table, names] of tables) {
      for (const [extension, source] of Object.entries(formsOf([...names].sort()))) {
        this.emitFile({ type: 'asset', fileName: `libraries/${table}.${extension}`, source })
      }
    }
  },
}

/** Lets an app be bundled without the optional peers that it does not use, and without jiti. */
const guardImports: Rolldown.Plugin = {
  name: 'guard-imports',
  renderChunk: (code, { fileName }) =>
    fileName.endsWith('.js')
      ? code.replace(/\bimport\(("[^"]+")\)/g, (call, name) => {
          // It reads its compiler from its own folder, so it cannot work in a bundle.
          if (name === '"jiti"') return 'import(/* @vite-ignore */ /* webpackIgnore: true */ /jiti/.source)'
          return isPeer(JSON.parse(name)) ? `(async () => ${tried(`await ${call}`)})()` : call
        })
      : null,
}

/** A bundle has no file beside it to serve, so the admin table's script goes into the code as text. */
const inlineElement: Rolldown.Plugin = {
  name: 'inline-element',
  load: {
    filter: { id: /datatables[\\/]src[\\/]page[\\/]element-script\.ts$/ },
    async handler() {
      const quiet = { config: false, write: false, clean: false, dts: false } as const
      const [bundle] = await build({ ...elementBuild, ...quiet })
      const script = bundle?.chunks.find((chunk) => chunk.type === 'chunk')
      if (!script) this.error('The element was not built.')
      return `export const elementScript: string = ${JSON.stringify(script.code)}`
    },
  },
}

export const suitBundlers: Rolldown.Plugin[] = [showRequires, guardImports, inlineElement]
