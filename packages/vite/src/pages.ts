import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join, relative, resolve } from 'node:path'
import type { ViteDevServer } from 'vite'

const INLINE_MODULE = /<script type="module">([\s\S]*?)<\/script>/g
const LOADING_TAG = /<(?:script|link|img|source|video|audio|track|image|use|embed|object|input)\s[^>]*/gi
const LOADING_ATTRIBUTE =
  /\s(src|(?:xlink:)?href|poster|data|(?:image)?srcset)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/gi
const CSS_URL = /url\(\s*["']?([^"')]+)/gi

/** The HTML files that a build would hold, as Vite transforms them. Paths here are without Vite's base. */
export class Pages {
  /** The paths that the build's inputs and the pages so far ask a browser to load. */
  readonly references: Set<string> = new Set()
  /** By URL. */
  readonly scripts: Map<string, string> = new Map()
  readonly #server: ViteDevServer
  readonly #paths: readonly string[]

  constructor(server: ViteDevServer) {
    const { root, build, input: topInput } = server.config
    const input = build.rolldownOptions.input ?? topInput ?? 'index.html'
    const inputs = (typeof input === 'string' ? [input] : Object.values(input)).map(
      (file) => `/${relative(root, resolve(root, file)).replaceAll('\\', '/')}`,
    )
    this.#server = server
    this.#paths = inputs.filter((path) => path.endsWith('.html'))
    for (const path of inputs) if (!this.#paths.includes(path)) this.references.add(path)
  }

  has(path: string): boolean {
    return this.#paths.includes(path) && existsSync(join(this.#server.config.root, path))
  }

  async render(path: string): Promise<string> {
    const { root, base } = this.#server.config
    const source = await readFile(join(root, path), 'utf8')
    // Told that the page stands at another URL, Vite makes its relative links absolute, as a build does.
    const page = await this.#server.transformIndexHtml(path, source, `${path}/deep-link`)
    this.#noteReferences(page, new URL(base + path.slice(1), 'http://page'))
    // Plugins add inline scripts that a build lacks, and the App's Content-Security-Policy would block them.
    return page.replace(INLINE_MODULE, (_, code: string) => {
      const url = `${base}@turnout/${createHash('sha256').update(code).digest('hex').slice(0, 16)}.js`
      this.scripts.set(url, code)
      return `<script type="module" src="${url}"></script>`
    })
  }

  async renderAll(): Promise<void> {
    await Promise.allSettled(this.#paths.map((path) => this.render(path)))
  }

  #noteReferences(page: string, pageUrl: URL): void {
    const attributes = (page.match(LOADING_TAG) ?? []).flatMap((tag) => [...tag.matchAll(LOADING_ATTRIBUTE)])
    const links = attributes.flatMap(([, name = '', ...values]) => {
      const value = values.join('')
      return /srcset/i.test(name) ? value.split(/[\s,]+/) : value
    })
    for (const link of [...links, ...Array.from(page.matchAll(CSS_URL), ([, url = '']) => url)]) {
      const url = URL.parse(link, pageUrl.href)
      const path = url?.origin === pageUrl.origin && pathBelow(this.#server.config.base, url.pathname)
      if (path) this.references.add(path)
    }
  }
}

/** The decoded path below Vite's base. Undefined for one outside it, or one that is not plain steps down. */
export function pathBelow(base: string, pathname: string): string | undefined {
  if (!pathname.startsWith(base)) return undefined
  try {
    const path = decodeURI(pathname.slice(base.length - 1))
    return /[\\\0#]|%2[ef]|\/\.\.?(\/|$)|^\/\//i.test(path) ? undefined : path
  } catch {
    return undefined
  }
}
