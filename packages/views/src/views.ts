import { readFile, stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Context, HttpError } from '@turnout/app'
import type { FS, Liquid } from 'liquidjs'
import { addFilter, addTag, requestOf, requests } from './extensions.ts'
import { addUrlFilters, FORM_TAGS } from './links-and-forms.ts'
import { createMarkup, type Library, textOperators } from './markup.ts'
import { checkOptions, type ViewOptions } from './options.ts'
import { mendFilters } from './standard-filters.ts'
import { mendTags } from './standard-tags.ts'

/** An App's `render` option. Call it yourself to get a page as a string, for a mail say. */
export type RenderView = (view: string, data?: object, ctx?: Context<unknown>) => Promise<string>

/**
 * Renders the Liquid templates of a directory, with their output escaped.
 *
 * @example
 * const app = new App({ render: await views({ directory: 'views' }) })
 * app.get('/', (ctx) => ctx.render('home', { name: 'Ada' }))
 */
export async function views(options: ViewOptions): Promise<RenderView> {
  checkOptions(options)
  const { directory, shared = {}, filters = {}, tags = {} } = options
  const root = directory instanceof URL ? fileURLToPath(directory) : resolve(directory)
  const found = await stat(root).catch(() => undefined)
  if (!found?.isDirectory()) throw new Error(`views() found no directory at ${root}.`)

  const library = await importLiquid()
  const markup = createMarkup(library)
  const liquid = new library.Liquid({
    root,
    fs: templateFiles(library),
    cache: options.cache ?? process.env.NODE_ENV === 'production',
    outputEscape: markup.write,
    operators: textOperators(library, markup),
    strictFilters: true,
    strictVariables: options.strictVariables ?? true,
    lenientIf: true,
    renderLimit: options.timeoutMs ?? 10_000,
    memoryLimit: options.memoryLimit ?? 20_000_000,
  })
  nameFilesInErrors(liquid, library)
  mendFilters(liquid, library, markup)
  mendTags(liquid, library, markup)
  addUrlFilters(liquid, library, markup)
  for (const [name, filter] of Object.entries(filters)) addFilter(liquid, markup, name, filter)
  for (const [name, tag] of Object.entries({ ...FORM_TAGS, ...tags }))
    addTag(liquid, library, markup, name, tag)

  return async (view, data, ctx) => {
    try {
      // A copy, because {% increment %} writes to it.
      return await liquid.renderFile(view, { ...data }, { globals: globalsFor(shared, ctx as Context) })
    } catch (error) {
      const { originalError } = error as { originalError?: unknown }
      throw originalError instanceof HttpError ? originalError : error
    }
  }
}

async function importLiquid(): Promise<Library> {
  try {
    return await import('liquidjs')
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw cause
    throw new Error('turnout/views needs the package liquidjs. Install it with: npm install liquidjs', {
      cause,
    })
  }
}

/** Liquid's own `contains` keeps every file, by its real path, inside the directory. */
function templateFiles({ defaultOptions }: Library): FS {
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
function nameFilesInErrors({ renderer }: Liquid, { LiquidError }: Library): void {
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

function globalsFor(shared: object, ctx: Context | undefined): object {
  const globals: Record<string, unknown> = Object.create(null)
  if (ctx) requests.set(globals, ctx)
  for (const [name, value] of Object.entries(shared)) {
    // Liquid calls a function when it reads it. The result takes its place, so it runs once.
    const compute = (): unknown => {
      globals[name] = value(requestOf(globals, `The shared value ${name}`))
      return globals[name]
    }
    globals[name] = typeof value === 'function' ? compute : value
  }
  return globals
}
