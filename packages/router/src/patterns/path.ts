export const MAX_SEGMENTS = 256

const SLASH = 47

/**
 * Tidies a path's slashes: one at the start, none doubled, none at the end. Nothing is decoded or resolved.
 *
 * @example
 * normalizePath('/a//b/') // '/a/b'
 */
export function normalizePath(path: string): string {
  return `/${path.split('/').filter(Boolean).join('/')}`
}

/**
 * The path that routes are matched against, or the status that refuses it. Dot segments and backslashes are
 * resolved as the URL standard does, one trailing slash is dropped, and all but `%2F` and `%25` is decoded.
 */
export function routingPath(rawPath: string): string | 400 | 414 {
  const { length } = rawPath
  // A path this short cannot have too many segments, so nearly every request is settled here.
  if (length <= MAX_SEGMENTS && isOrdinary(rawPath)) {
    return length > 1 && rawPath.charCodeAt(length - 1) === SLASH ? rawPath.slice(0, -1) : rawPath
  }
  const segments = resolveSegments(rawPath)
  if (segments.length > MAX_SEGMENTS) return 414
  return decodePath(`/${segments.join('/')}`) ?? 400
}

/** Whether there is nothing to decode, cut or resolve. A search for each character is faster than one RegExp. */
function isOrdinary(path: string): boolean {
  if (path.charCodeAt(0) !== SLASH || (path.includes('.') && path.includes('/.'))) return false
  return !(path.includes('%') || path.includes('?') || path.includes('#') || path.includes('\\'))
}

function resolveSegments(rawPath: string): string[] {
  const end = rawPath.search(/[?#]/)
  const written = (end < 0 ? rawPath : rawPath.slice(0, end)).split(/[/\\]/)
  if (written[0] === '') written.shift()
  if (written.at(-1) === '') written.pop()
  const segments: string[] = []
  for (const segment of written) {
    const dots = segment.length <= 6 ? segment.replace(/%2e/gi, '.') : segment
    if (dots === '..') segments.pop()
    else if (dots !== '.') segments.push(segment)
  }
  return segments
}

/** Decodes all but `%2F` and `%25`, which come back in upper case. Undefined for a bad escape. */
export function decodePath(text: string): string | undefined {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text.replace(/%2[5f]/gi, (kept) => `%25${kept.slice(1).toUpperCase()}`))
  } catch {
    return undefined
  }
}

/** Finishes the decoding of a piece of a routing path. */
export function decodeValue(text: string): string {
  return text.includes('%') ? decodeURIComponent(text) : text
}

/** Decoded text as it stands in a routing path. */
export function encodeValue(text: string): string {
  return text.replaceAll('%', '%25').replaceAll('/', '%2F')
}
