import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import type { FS, Liquid } from 'liquidjs'
import type { Library } from './markup.ts'

/** Liquid's own `contains` keeps every file, by its real path, inside the directory. */
export function templateFiles({ defaultOptions }: Library): FS {
  return {
    ...defaultOptions.fs,
    resolve: (folder, name) => resolve(folder, name.endsWith('.liquid') ? name : `${name}.liquid`),
    readFile: async (path) => decode(await readFile(path), path),
    // It would look for templates in node_modules.
    fallback: undefined,
  }
}

/** Drops the byte order mark that Windows editors write, which would otherwise show in the page. */
function decode(bytes: Buffer, path: string): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new Error(`The template ${path} is not valid ${encoding}. Save it as UTF-8.`, { cause })
  }
}

/** Liquid gives the line of an undefined variable, but not its file. */
export function nameFilesInErrors({ renderer }: Liquid, { LiquidError }: Library): void {
  const renderTemplates = renderer.renderTemplates.bind(renderer)
  renderer.renderTemplates = function* (templates, ...rest) {
    try {
      return yield* renderTemplates(templates, ...rest)
    } catch (error) {
      const file = templates[0]?.token.file
      if (file && LiquidError.is(error) && !error.message.includes(', file:')) {
        const message = error.message.replace(/, line:\d+, col:\d+$/, (place) => `, file:${file}${place}`)
        error.stack = error.stack?.replace(error.message, () => message)
        error.message = message
      }
      throw error
    }
  }
}
