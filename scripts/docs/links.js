import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { readPage } from './page.js'

/** The page's relative links that lead to no file, or to no heading in it. */
export function checkLinks({ path, links }) {
  return links.flatMap(({ line, target }) => {
    const url = new URL(target, pathToFileURL(path))
    if (url.protocol !== 'file:') return []
    const file = fileURLToPath(url)
    if (!existsSync(file)) return { path, line, message: `The link ${target} leads to no file.` }
    const anchor = decodeURIComponent(url.hash.slice(1))
    if (!anchor || !file.endsWith('.md') || readPage(file).anchors.includes(anchor)) return []
    return { path, line, message: `The link ${target} leads to no heading.` }
  })
}

/** The pages that `index` does not link to. */
export function checkIndex(index, pages) {
  const linked = index.links.map(({ target }) => resolve(dirname(index.path), target.split('#')[0]))
  return pages
    .filter(({ path }) => path !== index.path && !linked.includes(path))
    .map(({ path }) => ({ path, line: 1, message: 'The README does not link to this page.' }))
}
