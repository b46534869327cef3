const OURS = /^(page|perPage|sort|search|filter\..+)$/

/** The prefix of a table's parameters in the page's URL; undefined if it keeps out of the URL. */
export function prefixOf(element: HTMLElement): string | undefined {
  if (element.getAttribute('url-state') === 'off') return undefined
  const fromSource = element.getAttribute('src')?.split('?')[0]?.split('/').findLast(Boolean)
  const name = element.getAttribute('url-prefix') ?? (element.id || fromSource)
  return name ? `${name}.` : ''
}

const owns = (prefix: string, name: string): boolean =>
  name.startsWith(prefix) && OURS.test(name.slice(prefix.length))

export function readUrl(prefix: string): URLSearchParams {
  const entries = [...new URLSearchParams(location.search)].filter(([name]) => owns(prefix, name))
  return new URLSearchParams(entries.map(([name, value]) => [name.slice(prefix.length), value]))
}

/** Leaves the app's own parameters, hash and history state as they are. */
export function writeUrl(prefix: string, query: URLSearchParams, mode: 'push' | 'replace'): void {
  if (String(readUrl(prefix)) === String(query)) return
  const url = new URL(location.href)
  for (const name of [...url.searchParams.keys()]) if (owns(prefix, name)) url.searchParams.delete(name)
  for (const [name, value] of query) url.searchParams.append(prefix + name, value)
  history[`${mode}State`](history.state, '', url)
}
