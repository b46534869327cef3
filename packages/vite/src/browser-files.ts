import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { DevEnvironment, EnvironmentModuleNode, ResolvedConfig, ViteDevServer } from 'vite'
import { type Pages, pathBelow } from './pages.ts'

/** Such as /@vite/client, /@react-refresh and /__open-in-editor. */
const TOOL_PATH = /^\/(@(?!fs\/|id\/|\/)|__)/
/** A package's file. Hidden folders there are caches, which may hold the server's code. */
const PACKAGE_FILE = /\/node_modules\/(?!.*(?<=\/)\.)/
const DATABASE = /\.(db3?|sqlite3?)(-wal|-shm|-journal)?$/i

/**
 * Says which requests Vite may answer: those for what the pages load, as a build would take it in. Left alone,
 * Vite serves any file of the workspace, and answers /api/notes with api/notes.ts.
 */
export class BrowserFiles {
  readonly #config: ResolvedConfig
  readonly #client: DevEnvironment
  readonly #pages: Pages
  readonly #isServerFile: (file: string) => boolean
  readonly #mentioned = new Set<string>()

  constructor(server: ViteDevServer, pages: Pages, isServerFile: (file: string) => boolean) {
    this.#config = server.config
    this.#client = server.environments.client
    this.#pages = pages
    this.#isServerFile = isServerFile
  }

  async includes(url: string): Promise<boolean> {
    const [pathname = '', ...queries] = url.split('?')
    const query = queries.join('?')
    const path = pathBelow(this.#config.base, pathname)
    if (path === undefined) return false
    if (TOOL_PATH.test(path) && !this.#startsInRoot(path)) return !/\.\.|%2e/i.test(query) || path[1] === '_'
    // Public files are the App's to serve. A query must not lead to another file than the path names.
    const { publicDir } = this.#config
    if ((publicDir && !query && realFile(join(publicDir, path))) || /\.\.|%2e/i.test(query)) return false
    const file = realFile(
      path.startsWith('/@fs/') ? path.replace(/^\/@fs(\/(?=[a-z]:))?/i, '') : join(this.#config.root, path),
    )
    if (this.#isLoaded(path, file)) return true
    if (!file) return false
    // No browser has come this way yet, as when curl asks for a module.
    await this.#followImports()
    return this.#isLoaded(path, file)
  }

  #isLoaded(path: string, file: string | undefined): boolean {
    if (file && (PACKAGE_FILE.test(file) || this.#client.depsOptimizer?.isOptimizedDepFile(file))) return true
    if (this.#pages.references.has(path) || this.#mentioned.has(path)) return true
    const { urlToModuleMap } = this.#client.moduleGraph
    const id = path.replace(/^\/@id\//, '').replace('__x00__', '\0')
    const names = [id, id.replace(/\.map$/, '')]
    if (names.some((name) => urlToModuleMap.has(name))) return true
    for (const url of urlToModuleMap.keys()) if (names.includes(url.split('?', 1)[0] as string)) return true
    return file !== undefined && this.#isMentioned(path, file)
  }

  /** Workers, `new URL()` assets and a stylesheet's images are no modules: their URLs stand in one. */
  #isMentioned(path: string, file: string): boolean {
    if (this.#isServerFile(file) || DATABASE.test(file)) return false
    const url = this.#config.base + path.slice(1)
    const spellings = [url, encodeURI(url)].map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    const origin = '(https?://[^/\\s]+)?'
    const mention = new RegExp(`["'(]${origin}(${spellings.join('|')})["')?#\\\\]`)
    const modules = [...this.#client.moduleGraph.idToModuleMap.values()]
    if (!modules.some(({ transformResult }) => mention.test(transformResult?.code ?? ''))) return false
    this.#mentioned.add(path)
    return true
  }

  async #followImports(): Promise<void> {
    await this.#pages.renderAll()
    const seen = new Set<EnvironmentModuleNode>()
    const follow = async (module: EnvironmentModuleNode | undefined): Promise<void> => {
      if (!module || seen.has(module) || module.file?.includes('/node_modules/')) return
      seen.add(module)
      // A broken module is reported when a browser asks for it.
      await this.#client.transformRequest(module.url).catch(() => {})
      await Promise.all([...module.importedModules].filter(({ id }) => id).map(follow))
    }
    const roots = [...this.#pages.references].filter((path) => /\.([cm]?[jt]sx?|css)$/.test(path))
    await Promise.allSettled(
      roots.map((path) => this.#client.moduleGraph.ensureEntryFromUrl(path).then(follow)),
    )
  }

  /** Whether a path that looks like a tool's, such as /__tests__/api.ts, may be a file of the project. */
  #startsInRoot(path: string): boolean {
    const stem = (name = ''): string | undefined => name.toLowerCase().split('.', 1)[0]
    return readdirSync(this.#config.root).some((name) => stem(name) === stem(path.split('/')[1]))
  }
}

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path).replaceAll('\\', '/') : undefined
  } catch {
    return undefined
  }
}
