import { parseHeaderValue } from './header-value.ts'

export interface ContentType {
  /** Such as `text/plain`, in lower case; empty when none was sent. */
  readonly type: string
  readonly format: 'json' | 'urlencoded' | 'multipart' | 'text' | 'bytes'
  readonly charset: string | undefined
  readonly boundary: string | undefined
}

const PLAIN_JSON = parse('application/json')
let lastHeader = ''
let last = parse(lastHeader)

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
  const { type, params } = parseHeaderValue(header)
  const charset = params.get('charset') || undefined
  return { type, format: formatOf(type), charset, boundary: params.get('boundary') }
}

function formatOf(type: string): ContentType['format'] {
  if (/^(?:application|text)\/(?:x-)?json$|\+json$/.test(type)) return 'json'
  if (type === 'application/x-www-form-urlencoded') return 'urlencoded'
  if (type === 'multipart/form-data') return 'multipart'
  return type.startsWith('text/') ? 'text' : 'bytes'
}
