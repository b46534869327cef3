// None of these says `public`, which would let a shared cache hand a guarded file to anyone.
export const NO_CACHE = 'no-cache'
export const IMMUTABLE = 'max-age=31536000, immutable'

const SERVICE_WORKER = /(?:^|[/_.-])(?:sw|service[_-]?worker|ngsw-worker)\.m?js$/i

/** By the names that tools give one. A kept worker would go on serving an old deploy. */
export function isServiceWorker(path: string): boolean {
  return SERVICE_WORKER.test(path)
}

export function cacheControlFor(maxAge: number | undefined): string {
  return maxAge === undefined ? NO_CACHE : `max-age=${maxAge}`
}

export function matchesImmutable(path: string, immutable: string | RegExp | undefined): boolean {
  if (immutable === undefined) return false
  // Unlike `test`, `search` does not carry lastIndex over from one path to the next.
  if (typeof immutable !== 'string') return path.search(immutable) !== -1
  const prefix = immutable.replace(/^(?:\.?\/)?/, '/')
  // '/assets' names a folder. It must not freeze '/assets.html' for a year.
  return /[\p{L}\p{N}]$/u.test(prefix) ? `${path}/`.startsWith(`${prefix}/`) : path.startsWith(prefix)
}
