// The built folder stands in for the project, so a path that code works out from its own place leads there.
import { posix } from 'node:path'
import type { Plugin } from 'vite'
import { pathWithin } from './project.ts'
import type { Vite } from './vite.ts'

/** Lines for the top of a built file, which give the URL and the path of anything in the built folder. */
export function placeFinders(builtFile: string): string {
  const home = JSON.stringify(`${posix.relative(posix.dirname(builtFile), '.') || '.'}/`)
  return `const __builtUrl = (path) => new globalThis.URL(${home} + path, import.meta.url).href;
const __builtPath = (path) => globalThis.process.getBuiltinModule("node:url").fileURLToPath(__builtUrl(path)).replace(/(?<=[^:])[\\\\/]$/, "");`
}

/** Here Turnout looks for the folders that the build copied. */
export const BUILT_FOLDER: Record<string, string> = { 'process.env.TURNOUT_BUILD_DIR': '__builtPath("")' }

/** Gives each of the project's modules the place that its source would have in the built folder. */
export function keepOwnPaths(vite: Vite, entry: string): Plugin {
  return {
    name: 'turnout:own-paths',
    enforce: 'post',
    transform: {
      filter: { id: { exclude: [/node_modules/, /^\0/] }, code: /import\.meta\.|__dirname|__filename/ },
      handler(source, id) {
        const file = pathWithin('.', id)
        if (file === undefined) return null
        const call = (name: string, path: string): string =>
          `${name}(${JSON.stringify(path.split('/').map(encodeURIComponent).join('/'))})`
        const [filename, dirname] = [call('__builtPath', file), call('__builtPath', posix.dirname(file))]
        const define = {
          'import.meta.url': call('__builtUrl', file),
          'import.meta.filename': filename,
          'import.meta.dirname': dirname,
          'import.meta.main': String(file === entry),
          __filename: filename,
          __dirname: dirname,
        }
        return vite.transformWithOxc(source, id, { lang: 'js', define, sourcemap: true })
      },
    },
  }
}
