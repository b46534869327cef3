import { stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Context, HttpError } from '@turnout/app'
import { addFilter, addTag } from './extensions.ts'
import { globalsFor } from './globals.ts'
import { addUrlFilters, FORM_TAGS } from './links-and-forms.ts'
import { createMarkup, type Library, textOperators } from './markup.ts'
import { checkViewOptions, type ViewOptions } from './options.ts'
import { mendFilters } from './standard-filters.ts'
import { mendTags } from './standard-tags.ts'
import { nameFilesInErrors, templateFiles } from './template-files.ts'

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
  checkViewOptions(options)
  const { directory, shared = {}, filters = {}, tags = {} } = options
  const root =
    directory instanceof URL
      ? fileURLToPath(directory)
      : resolve(process.env.TURNOUT_BUILD_DIR ?? '', directory)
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
