// The few of Express's additions that middleware takes for granted, as passport does `res.redirect`.
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http'
import { parse } from 'node:querystring'
import type { Context } from '@turnout/app'
import type { NodeObjects } from './hand-over.ts'

type Res = ServerResponse & typeof RESPONSE

const contexts = new WeakMap<IncomingMessage, Context<unknown>>()

const urlOf = (req: IncomingMessage): URL => (contexts.get(req) as Context<unknown>).url

function getHeader(this: IncomingMessage, name: string): unknown {
  return this.headers[name.toLowerCase().replace(/^referrer$/, 'referer')]
}

/** Worked out on first use, and open to assignment like any property. */
function lazy<Owner extends object>(name: string, make: (owner: Owner) => unknown): PropertyDescriptorMap {
  function set(this: object, value: unknown): unknown {
    Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true })
    return value
  }
  function get(this: Owner): unknown {
    return set.call(this, make(this))
  }
  return { [name]: { get, set, configurable: true } }
}

/** Not kept, since middleware changes `url`. */
function live(name: string, read: (req: IncomingMessage) => unknown): PropertyDescriptorMap {
  function get(this: IncomingMessage): unknown {
    return read(this)
  }
  return { [name]: { ...lazy(name, read)[name], get } }
}

const REQUEST_MEMBERS: PropertyDescriptorMap = {
  ...Object.getOwnPropertyDescriptors({ get: getHeader, header: getHeader }),
  ...live('query', ({ url = '' }) => parse(url.replace(/^[^?]*\??/, ''))),
  ...live('path', ({ url = '' }) => url.replace(/\?.*/s, '')),
  ...live('hostname', (req) => urlOf(req).hostname),
  ...live('protocol', (req) => urlOf(req).protocol.slice(0, -1)),
  ...live('secure', (req) => urlOf(req).protocol === 'https:'),
}

function setHeaders(this: ServerResponse, name: string | object, value?: unknown): ServerResponse {
  for (const [each, given] of Object.entries(typeof name === 'string' ? { [name]: value } : name))
    this.setHeader(each, Array.isArray(given) ? given : String(given))
  return this
}

function endAs(res: ServerResponse, type: string, body: string | Uint8Array | undefined): ServerResponse {
  if (!res.hasHeader('content-type')) res.setHeader('content-type', type)
  return res.end(body)
}

const RESPONSE = {
  set: setHeaders,
  header: setHeaders,
  get(this: ServerResponse, name: string): unknown {
    return this.getHeader(name)
  },
  status(this: ServerResponse, status: number): ServerResponse {
    this.statusCode = status
    return this
  },
  sendStatus(this: ServerResponse, status: number): ServerResponse {
    this.statusCode = status
    return endAs(this, 'text/plain; charset=utf-8', STATUS_CODES[status] ?? String(status))
  },
  json(this: ServerResponse, value: unknown): ServerResponse {
    return endAs(this, 'application/json; charset=utf-8', JSON.stringify(value))
  },
  send(this: ServerResponse, body?: unknown): ServerResponse {
    if (body === undefined || body === null) return this.end()
    if (typeof body === 'string') return endAs(this, 'text/html; charset=utf-8', body)
    return body instanceof Uint8Array
      ? endAs(this, 'application/octet-stream', body)
      : (this as Res).json(body)
  },
  redirect(this: ServerResponse, ...given: [url: string] | [status: number, url: string]): void {
    const [status, url] = given.length === 1 ? [302, given[0]] : given
    // Escapes that are there already stay as they are.
    const location = String(url).replace(
      /[^\w!#$%&'()*+,./:;=?@[\]~-]+|%(?![\da-f]{2})/gi,
      encodeURIComponent,
    )
    this.statusCode = status
    this.setHeader('location', location)
    this.end()
  },
}

const RESPONSE_MEMBERS: PropertyDescriptorMap = {
  ...Object.getOwnPropertyDescriptors(RESPONSE),
  ...lazy('locals', () => Object.create(null)),
}

const extended = new WeakMap<object, object>()

/** As a prototype, which an Express app further on replaces with its own. */
function extend(object: object, members: PropertyDescriptorMap): void {
  const plain = Object.getPrototypeOf(object)
  if (!extended.has(plain)) extended.set(plain, Object.create(plain, members))
  Object.setPrototypeOf(object, extended.get(plain) as object)
}

export function addExpressExtras(ctx: Context<unknown>, { req, res }: NodeObjects): void {
  // They are there from an earlier middleware, or the App runs inside Express.
  if ('redirect' in res) return
  contexts.set(req, ctx)
  extend(req, REQUEST_MEMBERS)
  extend(res, RESPONSE_MEMBERS)
}
