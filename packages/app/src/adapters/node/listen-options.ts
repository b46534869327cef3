import type { Server } from 'node:http'
import type { Http2SecureServer, Http2Server } from 'node:http2'
import type { TlsOptions } from 'node:tls'
import { BOOLEAN, checkOptions, isRecord, isText, type Rules } from '@turnout/options'
import { isSocketPath } from './socket-path.ts'

/** How long a slow or silent client is waited for. 0 is for ever. */
export interface Timeouts {
  /** For a request's headers; 20 s. */
  headersMs: number
  /** For a whole request, with its body; 5 minutes. */
  requestMs: number
  /** For the next request on an idle connection; 75 s, which outlasts the minute of most load balancers. */
  keepAliveMs: number
  /** For a client that has stopped reading a reply; 60 s. */
  sendMs: number
}

export interface ListenOptions {
  /** 3000 by default. 0 takes a free one. A path, such as `'/run/app.sock'`, is a Unix socket or a named pipe. */
  port?: number | string | undefined
  /** Every interface by default. */
  host?: string | undefined
  /** Serves HTTPS, given at least `key` and `cert`. */
  tls?: TlsOptions | undefined
  /** With `tls`, HTTP/1.1 clients are served too. Without it, browsers cannot connect. */
  http2?: boolean | undefined
  /** With false, SIGINT and SIGTERM are left to you. */
  signals?: boolean | undefined
  timeouts?: Partial<Timeouts> | undefined
}

export interface Listening {
  /** With no trailing slash, as in `http://localhost:3000` or `http://unix:/run/app.sock`. */
  url: string
  /** 0 on a Unix socket. */
  port: number
  server: Server | Http2Server | Http2SecureServer
}

export interface ListenSettings extends ListenOptions {
  port: number
  /** Of a Unix socket or a named pipe, which takes the place of port and host. */
  path: string | undefined
  signals: boolean
  timeouts: Timeouts
}

const DEFAULT_TIMEOUTS: Timeouts = {
  headersMs: 20_000,
  requestMs: 300_000,
  keepAliveMs: 75_000,
  sendMs: 60_000,
}

const RULES: Rules = {
  port: [
    "a whole number from 0 to 65535, or the path of a socket such as '/run/app.sock'",
    (port) => isSocketPath(port) || (/^\d+$/.test(String(port)) && Number(port) <= 65535),
  ],
  host: ['a host name or an address', isText],
  tls: ['an object such as { key, cert }', isRecord],
  http2: BOOLEAN,
  signals: BOOLEAN,
  timeouts: [
    `an object that gives whole milliseconds for any of ${Object.keys(DEFAULT_TIMEOUTS).join(', ')}`,
    (timeouts) =>
      isRecord(timeouts) &&
      Object.entries(timeouts).every(
        ([name, ms]) =>
          Object.hasOwn(DEFAULT_TIMEOUTS, name) &&
          Number.isInteger(ms) &&
          Number(ms) >= 0 &&
          Number(ms) < 2 ** 31,
      ),
  ],
}

export function listenSettings(given: number | string | ListenOptions): ListenSettings {
  const options = typeof given === 'object' ? given : { port: given }
  checkOptions('listen()', options, RULES)
  const path = isSocketPath(options.port) ? options.port : undefined
  return {
    ...options,
    port: path ? 0 : Number(options.port ?? 3000),
    path,
    signals: options.signals ?? true,
    timeouts: { ...DEFAULT_TIMEOUTS, ...options.timeouts },
  }
}

export function urlOf({ host, tls, path }: ListenSettings, port: number): string {
  const scheme = tls ? 'https' : 'http'
  // As nginx spells it.
  if (path) return `${scheme}://unix:${path}`
  const name = host === undefined || host === '0.0.0.0' || host === '::' ? 'localhost' : host
  return `${scheme}://${name.includes(':') ? `[${name}]` : name}:${port}`
}
