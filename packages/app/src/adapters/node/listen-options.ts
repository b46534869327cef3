import type { Server } from 'node:http'
import type { Http2SecureServer, Http2Server } from 'node:http2'
import type { TlsOptions } from 'node:tls'
import { BOOLEAN, checkOptions, isRecord, isText, type Rules } from '@turnout/options'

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
  /** 3000 by default. 0 takes a free one. */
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
  /** With no trailing slash, as in `http://localhost:3000`. */
  url: string
  port: number
  server: Server | Http2Server | Http2SecureServer
}

export interface ListenSettings extends ListenOptions {
  port: number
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
  port: ['a whole number from 0 to 65535', (port) => /^\d+$/.test(String(port)) && Number(port) <= 65535],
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
  return {
    ...options,
    port: Number(options.port ?? 3000),
    signals: options.signals ?? true,
    timeouts: { ...DEFAULT_TIMEOUTS, ...options.timeouts },
  }
}

export function urlOf({ host, tls }: ListenOptions, port: number): string {
  const name = host === undefined || host === '0.0.0.0' || host === '::' ? 'localhost' : host
  return `${tls ? 'https' : 'http'}://${name.includes(':') ? `[${name}]` : name}:${port}`
}
