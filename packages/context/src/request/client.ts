import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import { HttpError } from '../http-error.ts'
import { library } from '../libraries.ts'
import type { AppRuntime } from '../state/app-runtime.ts'
import type { RequestState } from '../state/request-state.ts'
import { encodePath } from './url-encoding.ts'

const FORWARDING_HEADERS = ['x-forwarded-for', 'x-forwarded-proto', 'x-forwarded-host', 'forwarded']
const HOST = /^([\w.~-]+|\[[\da-f:.]+\])(:\d*)?$/i

export function compileTrust(trustProxy: false | number | string | readonly string[]): AppRuntime['trusts'] {
  if (trustProxy === false || trustProxy === 0) return undefined
  if (typeof trustProxy === 'number') return (_address, hop) => hop < trustProxy
  const ranges = [trustProxy].flat().flatMap((list) => list.split(',').map((range) => range.trim()))
  const trusts = library('proxy-addr').compile(ranges)
  return (address, hop) => trusts(bareAddress(address), hop)
}

/** Without the port that some proxies add, and with IPv4 spelled as IPv4 on a dual-stack socket. */
function bareAddress(address: string): string {
  return address.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2').replace(/^::ffff:(?=\d+\.)/i, '')
}

/** The peer, then each address that a trusted hop vouches for. */
function addressChain({ exchange }: RequestState, trusts: NonNullable<AppRuntime['trusts']>): string[] {
  const headers = { 'x-forwarded-for': exchange.header('x-forwarded-for')?.replaceAll('\t', ' ') }
  const request = { headers, socket: { remoteAddress: exchange.remoteAddress() ?? '' } }
  return library('proxy-addr').all(request as unknown as IncomingMessage, trusts)
}

function warnOfIgnoredHeaders({ runtime }: RequestState): undefined {
  runtime.warnOnce(
    'Forwarding headers are ignored, since trustProxy is off. Behind a proxy, set trustProxy on the App.',
  )
}

export function clientAddress(state: RequestState): string | undefined {
  const { exchange, runtime } = state
  if (runtime.trusts) return addressChain(state, runtime.trusts).map(bareAddress).findLast(isIP)
  for (const name of FORWARDING_HEADERS) if (exchange.header(name) !== undefined) warnOfIgnoredHeaders(state)
  const peer = exchange.remoteAddress()
  if (peer === undefined) return undefined
  // A rate limiter asks for each request, and a socket's own address has no port or brackets to strip.
  const address = peer.startsWith('::ffff:') && peer.includes('.') ? peer.slice('::ffff:'.length) : peer
  return isIP(address) ? address : [bareAddress(peer)].find(isIP)
}

/** What the outermost trusted proxy put in a header. Values further left may be the client's own. */
function forwarded(state: RequestState, header: string): string | undefined {
  const list = state.exchange.header(header)
  if (list === undefined) return undefined
  const { trusts } = state.runtime
  if (!trusts) return warnOfIgnoredHeaders(state)
  const chain = addressChain(state, trusts)
  if (!trusts(chain[0] as string, 0)) return undefined
  const values = list.split(',')
  return (values.at(-Math.max(chain.length - 1, 1)) ?? values[0])?.trim() || undefined
}

export function isHttps(state: RequestState): boolean {
  const { origin } = state.runtime.config
  if (origin) return origin.startsWith('https:')
  const protocol = forwarded(state, 'x-forwarded-proto')
  return protocol ? /^(https|wss)$/i.test(protocol) : state.exchange.isSecure()
}

/** The URL as the client knows it. */
export function publicUrl(state: RequestState): URL {
  const { config, linkBase } = state.runtime
  const isRewritten = linkBase !== config.base
  const slash = state.rawPath.endsWith('/') ? '/' : ''
  const path = isRewritten ? linkBase + encodePath(state.path).replace(/\/?$/, slash) : state.rawPath
  const target = state.search ? `${path}?${state.search}` : path
  if (config.origin) return new URL(new URL(config.origin).origin + target)
  const host = forwarded(state, 'x-forwarded-host') ?? (state.exchange.host() || 'localhost')
  const url = `${isHttps(state) ? 'https' : 'http'}://${host}${target}`
  if (HOST.test(host) && URL.canParse(url)) return new URL(url)
  throw new HttpError(400, 'The Host header does not hold a host name')
}
