import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path'
import { App } from '@turnout/app'
import { type Files, flatten, type PlacedDirectory } from '@turnout/app/internal'
import { type FoundFile, StaticDirectory } from '@turnout/static'
import type { ResolvedConfig } from 'vite'
import type { RunOptions } from './entry-run.ts'
import type { Pages } from './pages.ts'

/**
 * Stands in for the folder that `vite build` fills, with the public files and the pages. The App still decides
 * which request gets what, and behind which middleware.
 */
export class BuildFolder {
  readonly hooks: RunOptions = {
    files: (own, path, placed) => this.#standIn(path, placed) ?? own,
    beforeCompile: (app) => this.#serveIfUnserved(app),
  }
  readonly #config: ResolvedConfig
  readonly #pages: Pages
  readonly #path: string
  readonly #unserved = new WeakSet<App>()

  constructor(config: ResolvedConfig, pages: Pages) {
    this.#config = config
    this.#pages = pages
    this.#path = resolve(config.root, config.build.outDir)
  }

  warningFor(app: App): string | undefined {
    if (!this.#unserved.has(app)) return undefined
    const folder = relative(app.getConfig('root'), this.#path)
    return `The app does not serve Vite's build folder, so it will have no pages in production. Add app.serveStatic('/', '${folder}').`
  }

  #serveIfUnserved(app: App): void {
    const declarations = App.declarationsOf(app)
    const isOurs = ({ directory }: PlacedDirectory): boolean =>
      this.#below(resolve(app.getConfig('root'), directory)) !== undefined
    if (!declarations || !this.#pages.has('/index.html') || flatten(declarations).directories.some(isOurs))
      return
    const [own, { base }] = [app.getConfig('base'), this.#config]
    app.serveStatic(base.startsWith(`${own}/`) ? base.slice(own.length) : '/', this.#path)
    this.#unserved.add(app)
  }

  /** Where `path` lies in the build folder, as `''` or `'/assets'`. */
  #below(path: string): string | undefined {
    const below = relative(withoutLinks(this.#path), withoutLinks(path)).replaceAll('\\', '/')
    if (/^\.\.(\/|$)/.test(below) || isAbsolute(below)) return undefined
    return below && `/${below}`
  }

  #standIn(path: string, { options, prefix }: PlacedDirectory): Files | undefined {
    const folder = this.#below(path)
    if (folder === undefined) return undefined
    const { publicDir } = this.#config
    const uncached = {
      ...options,
      maxAge: undefined,
      immutable: undefined,
      cacheBytes: 0,
      followSymlinks: true,
    }
    const publicFiles = publicDir
      ? new StaticDirectory(join(publicDir, folder), uncached, prefix.literal ?? '')
      : undefined
    const index = options.index || 'index.html'
    const page = (name: string, isIndex: boolean): FoundFile | undefined =>
      this.#pages.has(folder + name) ? this.#page(folder + name, isIndex, name === `/${index}`) : undefined
    const withExtension = (name: string, extension: string): FoundFile | undefined => {
      const addedExtension = extension.replace(/^\.?/, '.')
      const found = page(name + addedExtension, false)
      return found && { ...found, addedExtension }
    }
    const find: Files['find'] = (name) =>
      page(name, false) ??
      (options.index === false ? undefined : page(`${name}/${index}`, true)) ??
      options.extensions?.map((extension) => withExtension(name, extension)).find(Boolean) ??
      publicFiles?.find(name)
    const hasShell = options.spa ?? options.index !== false
    return { exists: () => true, find, shell: () => (hasShell ? find(`/${index}`) : undefined) }
  }

  #page(path: string, isIndex: boolean, isShell: boolean): FoundFile {
    const reply: FoundFile['reply'] = async (_, isHead) => {
      const body = Buffer.from(await this.#pages.render(path))
      const headers = {
        'content-type': 'text/html; charset=utf-8',
        'cache-control': 'no-cache',
        'content-length': String(body.length),
      }
      return { status: 200, headers, body: isHead ? null : body }
    }
    return { isIndex, isShell, reply }
  }
}

/** Also for a path that does not exist yet. */
function withoutLinks(path: string): string {
  if (existsSync(path)) return realpathSync(path)
  return dirname(path) === path ? path : join(withoutLinks(dirname(path)), basename(path))
}
