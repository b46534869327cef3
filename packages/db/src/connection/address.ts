import type { DialectName } from '../dialect.ts'

export interface Address {
  dialect: DialectName
  /** What the driver is given: a file name or a URL. */
  target: string
  /** What messages may show. It holds no password. */
  label: string
}

const forms =
  'sqlite:app.db, sqlite::memory:, postgres://user:password@host/name or mysql://user:password@host/name'
const servers = new Map<string, DialectName>([
  ['postgres', 'postgres'],
  ['postgresql', 'postgres'],
  ['mysql', 'mysql'],
  ['mariadb', 'mysql'],
])

/** No error here quotes the URL: in one that is malformed, any part may be the password. */
export function parseAddress(text: string): Address {
  if (typeof text !== 'string' || !text.trim()) {
    throw new TypeError(`The database URL is missing. Give one such as ${forms}.`)
  }
  const target = text.trim()
  const scheme = /^[a-z\d+]+(?=:)/i.exec(target)?.[0].toLowerCase() ?? ''
  if (scheme === 'sqlite') {
    const file = target.replace(/^sqlite:(\/\/)?/i, '')
    if (!file) throw new TypeError('The database URL names no file. Write sqlite:app.db or sqlite::memory:.')
    return { dialect: 'sqlite', target: file, label: `sqlite:${file}` }
  }

  const dialect = servers.get(scheme)
  if (!dialect || !target.startsWith('//', scheme.length + 1)) {
    throw new TypeError(`The database URL is of an unknown kind. Give one such as ${forms}.`)
  }
  const url = URL.parse(target)
  if (!url || isMisread(url)) {
    throw new TypeError(
      'The database URL is malformed. Check its host and port, and write any of / ? # @ % in the password ' +
        'as encodeURIComponent does.',
    )
  }
  return { dialect, target, label: `${scheme}://${url.host}${url.pathname}` }
}

/** A raw / ? or # in a password ends the host early, which leaves the real host's @ further on. */
function isMisread(url: URL): boolean {
  const rest = url.pathname + url.hash + (url.pathname ? '' : url.search)
  return rest.includes('@') || /%(?![\da-f]{2})/i.test(url.password)
}
