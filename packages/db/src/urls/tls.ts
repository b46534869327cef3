// Reads what a URL asks of TLS, in the spellings of libpq, MySQL's clients, JDBC, Prisma, Go and Node's drivers.
import { readFileSync } from 'node:fs'
import { isRecord } from '@turnout/options'
import { codeOf } from '../errors.ts'
import { cannotHonour, type Parameters } from './parameters.ts'

/** From the weakest: `prefer` falls back to plain text, `ca` checks the issuer, and `identity` the name too. */
const LEVELS = ['off', 'prefer', 'encrypt', 'ca', 'identity'] as const
type Level = (typeof LEVELS)[number]

export interface Tls {
  level: Level
  /** For Node's `tls.connect`. */
  options: Record<string, unknown>
}

type Meanings = Record<string, Level | undefined>

const yesOrNo = (yes: Level, no?: Level): Meanings => ({
  true: yes,
  1: yes,
  yes,
  on: yes,
  false: no,
  0: no,
  no,
  off: no,
})

function modes(required: Level): Meanings {
  return {
    ...{ disable: 'off', disabled: 'off', allow: 'prefer', prefer: 'prefer', preferred: 'prefer' },
    ...{ require: required, required, noverify: 'encrypt', skipverify: 'encrypt', trust: 'encrypt' },
    ...{ verifyca: 'ca', verifyfull: 'identity', verifyidentity: 'identity' },
  }
}

function readFile([name, path]: [string, string]): Buffer {
  try {
    return path.startsWith('-----BEGIN') ? Buffer.from(path) : readFileSync(path)
  } catch (error) {
    throw cannotHonour(name, `its file cannot be read (${codeOf(error)}).`)
  }
}

function takeFiles(parameters: Parameters): Record<string, unknown> {
  const file = (...names: string[]): Buffer | undefined => {
    const entry = parameters.takeAll(...names).findLast(([, path]) => path)
    return entry && readFile(entry)
  }
  const [cert, key] = [file('sslcert'), file('sslkey')]
  const ca = file('sslrootcert', 'sslca', 'serverSslCert')
  const options = {
    // Prisma's `sslcert` is the server's certificate. Everyone else's is the client's, and comes with a key.
    ...(key ? { ca, cert, key } : { ca: ca ?? cert }),
    passphrase: parameters.take('sslpassword'),
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

/** mysql2's spelling, as in `ssl={"rejectUnauthorized":true}`. */
function readJson(name: string, text: string): Tls {
  let options: unknown
  try {
    options = JSON.parse(text)
  } catch {}
  if (!isRecord(options))
    throw cannotHonour(name, 'it is not valid JSON. Keep its quotes, or write ssl=true.')
  if (options.rejectUnauthorized === false) return { level: 'encrypt', options }
  // Anyone can get a certificate from a public authority, so without one's own it is the name that counts.
  return { level: (options.verifyIdentity ?? !options.ca) ? 'identity' : 'ca', options }
}

/**
 * Undefined if the URL does not speak of TLS. `required` is what a plain "require" means to this database's driver.
 * Of several parameters the strictest holds.
 */
export function takeTls(parameters: Parameters, required: 'encrypt' | 'identity'): Tls | undefined {
  const asked: [name: string, level: Level][] = []
  let options: Record<string, unknown> = {}
  const unverified = parameters.takeAll('sslaccept').filter(([name, value]) => {
    if (!/^(strict|accept_invalid_certs)$/i.test(value))
      throw cannotHonour(name, 'write strict or accept_invalid_certs.')
    if (/strict/i.test(value)) asked.push([name, 'identity'])
    return !/strict/i.test(value)
  })
  const known = modes(unverified.length > 0 ? 'encrypt' : required)
  const spellings: [string[], Meanings][] = [
    [['sslmode'], known],
    [['ssl', 'tls'], { ...known, ...yesOrNo(unverified.length > 0 ? 'encrypt' : 'identity', 'off') }],
    [['useSSL'], yesOrNo('encrypt', 'off')],
    [['requireSSL'], yesOrNo('encrypt')],
    [['verifyServerCertificate', 'ssl_verify_cert'], yesOrNo('ca')],
    [['ssl_verify_identity', 'ssl-verify-server-cert'], yesOrNo('identity')],
  ]
  for (const [names, meanings] of spellings) {
    for (const [name, value] of parameters.takeAll(...names)) {
      const word = value.toLowerCase().replace(/[-_]/g, '')
      if (value.startsWith('{')) {
        const given = readJson(name, value)
        options = given.options
        asked.push([name, given.level])
      } else if (!Object.hasOwn(meanings, word)) {
        throw cannotHonour(
          name,
          'its value is not known. For TLS with a checked certificate, write sslmode=verify-full.',
        )
      } else if (meanings[word]) asked.push([name, meanings[word]])
    }
  }
  if (parameters.takeValue('sslrootcert', 'system')) asked.push(['sslrootcert', 'identity'])
  options = { ...options, ...takeFiles(parameters) }

  const strictest = asked.toSorted(([, a], [, b]) => LEVELS.indexOf(a) - LEVELS.indexOf(b)).at(-1)
  const off = asked.find(([, level]) => level === 'off')
  if (off && strictest && strictest[1] !== 'off')
    throw cannotHonour(off[0], `?${strictest[0]}= asks for TLS.`)
  const hasFiles = Object.keys(options).length > 0
  const level = strictest?.[1] ?? (unverified.length > 0 ? 'encrypt' : hasFiles ? 'identity' : undefined)
  if (!level) return undefined
  // Whoever names an authority wants it checked, as with libpq and MySQL's own client.
  const checksIssuer = (level === 'prefer' || level === 'encrypt') && options.ca && unverified.length === 0
  if (checksIssuer && options.rejectUnauthorized !== false) return { level: 'ca', options }
  return { level: level === 'ca' && !options.ca ? 'identity' : level, options }
}

/** What to add to the message of a connection that failed over TLS. */
export function tlsAdvice(error: unknown): string {
  const code = codeOf(error)
  if (/^(PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED|ER_SECURE_TRANSPORT_REQUIRED)$/.test(code))
    return ' Add ?ssl-mode=VERIFY_IDENTITY to the URL, or ?ssl-mode=REQUIRED for a self-signed certificate.'
  if (!/self.signed certificate|unable to (verify the first|get local issuer)/.test(String(error))) return ''
  return '. Name the file of its authority with ?sslrootcert=ca.pem, or encrypt unchecked with ?sslmode=no-verify.'
}
