// None of these says `public`, which would let a shared cache hand a guarded file to anyone.
export const NO_CACHE = 'no-cache'
export const IMMUTABLE = 'max-age=31536000, immutable'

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
