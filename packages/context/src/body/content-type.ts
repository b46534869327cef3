export interface ContentType {
  /** Such as `text/plain`, in lower case; empty when none was sent. */
  readonly type: string
  readonly format: 'json' | 'urlencoded' | 'multipart' | 'text' | 'bytes'
  readonly charset: string | undefined
  readonly boundary: string | undefined
}

// Looser than util.MIMEType: clients put commas or blanks for semicolons, and proxies join repeated headers.
const PARAM = /[;, \t]([^;, \t=]+)[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^;, \t]*))/g

// Written out, so that no pattern is compiled at start-up.
const NONE: ContentType = { type: '', format: 'bytes', charset: undefined, boundary: undefined }
const PLAIN_JSON: ContentType = { ...NONE, type: 'application/json', format: 'json' }
let lastHeader = ''
let last = NONE

export function parseContentType(header = ''): ContentType {
  // An app's clients mostly send one spelling, so a comparison or two stands in for parsing.
  if (header === 'application/json') return PLAIN_JSON
  if (header !== lastHeader) {
    last = parse(header)
    lastHeader = header
  }
  return last
}

function parse(header: string): ContentType {
  const [type = ''] = header
    .trim()
    .toLowerCase()
    .split(/[;, \t]/, 1)
  const params = [...header.matchAll(PARAM)]
  const param = (wanted: string): string | undefined => {
    const [, , quoted, bare] = params.find(([, name]) => name?.toLowerCase() === wanted) ?? []
    return quoted?.replace(/\\(.)/g, '$1') || bare || undefined
  }
  return { type, format: formatOf(type), charset: param('charset'), boundary: param('boundary') }
}

function formatOf(type: string): ContentType['format'] {
  if (/^(?:application|text)\/(?:x-)?json$|\+json$/.test(type)) return 'json'
  if (type === 'application/x-www-form-urlencoded') return 'urlencoded'
  if (type === 'multipart/form-data') return 'multipart'
  return type.startsWith('text/') ? 'text' : 'bytes'
}
