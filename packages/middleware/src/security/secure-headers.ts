import { validateHeaderName, validateHeaderValue } from 'node:http'
import type { Middleware } from '@turnout/app'
import { BOOLEAN, isRecord, isText, type Rule } from '@turnout/options'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'

export interface SecureHeadersOptions {
  /** Content-Security-Policy directives, each in place of its default. `false` drops one, or the policy. */
  csp?: false | Readonly<Record<string, false | readonly string[]>>
  /** Has browsers report breaches of the policy without blocking them. */
  reportOnly?: boolean
  /** Headers in place of the defaults, or beside them. `false` drops one. */
  headers?: Readonly<Record<string, false | string>>
}

export const POLICY = 'content-security-policy'
export const REPORTING_POLICY = 'content-security-policy-report-only'
const HSTS = 'strict-transport-security'

const DIRECTIVES = {
  'default-src': ["'self'"],
  'script-src': ["'self'"],
  'style-src': ["'self'", "'unsafe-inline'"],
  'img-src': ["'self'", 'data:', 'blob:'],
  'font-src': ["'self'", 'data:'],
  'object-src': ["'none'"],
  'base-uri': ["'self'"],
  'form-action': ["'self'"],
  'frame-ancestors': ["'self'"],
}

const HEADERS = {
  // Plain `same-origin` would cut off sign-in and payment pop-ups.
  'cross-origin-opener-policy': 'same-origin-allow-popups',
  'cross-origin-resource-policy': 'same-site',
  // Under `no-referrer` a page's own forms send `Origin: null`, which over plain HTTP only a token gets past `csrf`.
  'referrer-policy': 'strict-origin-when-cross-origin',
  [HSTS]: 'max-age=31536000',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'SAMEORIGIN',
}

const UNQUOTED_KEYWORD = /^(self|none|unsafe-[a-z-]+|wasm-unsafe-eval|strict-dynamic|(nonce|sha\d{3})-[^.]+)$/

function recordOf(test: (value: unknown) => boolean): Rule[1] {
  return (record) =>
    isRecord(record) && Object.values(record).every((value) => value === false || test(value))
}

const isDirectives = recordOf((sources) => Array.isArray(sources) && sources.every(isText))
const RULES: Record<string, Rule> = {
  csp: [
    `false, or lists of sources such as { 'img-src': ["'self'"] }`,
    (value) => value === false || isDirectives(value),
  ],
  reportOnly: BOOLEAN,
  headers: ['an object that gives a string or false for each header', recordOf(isText)],
}

function formatDirective(name: string, sources: readonly string[]): string {
  if (!/^[a-z]+(-[a-z]+)*$/.test(name)) {
    throw new TypeError(
      `secureHeaders() takes directives as the header spells them, like 'script-src', not '${name}'.`,
    )
  }
  for (const source of sources) {
    if (/[\s;,]/.test(source))
      throw new TypeError(`secureHeaders() needs one source a string in ${name}, not "${source}".`)
    if (UNQUOTED_KEYWORD.test(source)) {
      throw new TypeError(
        `secureHeaders() needs ${source} in quotes in ${name}, or it names a host: "'${source}'".`,
      )
    }
  }
  return [name, ...sources].join(' ')
}

function chooseHeaders({ csp = {}, reportOnly, headers = {} }: SecureHeadersOptions): Map<string, string> {
  const chosen = new Map<string, string>(Object.entries(HEADERS))
  if (csp) {
    const directives = Object.entries<false | readonly string[]>({ ...DIRECTIVES, ...csp })
    const policy = directives.flatMap(([name, sources]) => (sources ? formatDirective(name, sources) : []))
    chosen.set(reportOnly ? REPORTING_POLICY : POLICY, policy.join('; '))
  }
  for (const [name, value] of Object.entries(headers)) {
    if (value === false) chosen.delete(name.toLowerCase())
    else chosen.set(name.toLowerCase(), value)
  }
  for (const [name, value] of chosen) {
    validateHeaderName(name)
    validateHeaderValue(name, value)
  }
  return chosen
}

/**
 * Sets a Content-Security-Policy and the other headers that harden a browser. A handler can change any of them.
 *
 * @example
 * app.use(secureHeaders({ csp: { 'connect-src': ["'self'", 'https://api.example.com'] } }))
 */
export function secureHeaders(options: SecureHeadersOptions = {}): Middleware {
  checkMiddlewareOptions('secureHeaders()', options, RULES)
  const chosen = chooseHeaders(options)
  const hsts = chosen.get(HSTS)
  chosen.delete(HSTS)
  const always = Object.fromEntries(chosen)
  return named('secureHeaders', (ctx) => {
    const { headers } = ctx.reply
    Object.assign(headers, always)
    if (hsts && ctx.isSecure) headers[HSTS] = hsts
  })
}
