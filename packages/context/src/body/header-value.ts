/** A header such as Content-Type or Content-Disposition. */
export interface HeaderValue {
  /** What comes before the parameters, in lower case. */
  readonly type: string
  /** By lower-case name; the first of duplicates. */
  readonly params: ReadonlyMap<string, string>
}

// A value is quoted with escapes, quoted without (browsers leave a backslash as it is), or bare.
const PARAM = /;[ \t]*([^\s;=]+)[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"(?=[ \t]*(?:[;,]|$))|"([^"]*)"|([^;]*))/g
const REPEATED_TYPE = /,[ \t]*[\w.+-]+\/[\w.+-]+[ \t]*$/

/** Reads a header as leniently as clients write it. Where two were joined by a comma, the first type counts. */
export function parseHeaderValue(header: string): HeaderValue {
  const params = new Map<string, string>()
  for (const [, name = '', escaped, quoted, bare = ''] of header.matchAll(PARAM)) {
    const value =
      escaped?.replace(/\\(["\\])/g, '$1') ?? quoted ?? trimBlanks(bare.replace(REPEATED_TYPE, ''))
    if (!params.has(name.toLowerCase())) params.set(name.toLowerCase(), value)
  }
  const [type = ''] = header.split(/[;,]/, 1)
  return { type: type.trim().toLowerCase(), params }
}

// Not trimEnd(): a header holds bytes, and 0xA0, which that takes for a space, ends many UTF-8 characters.
function trimBlanks(value: string): string {
  let end = value.length
  while (value[end - 1] === ' ' || value[end - 1] === '\t') end--
  return value.slice(0, end)
}
