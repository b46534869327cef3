import { type ListenSettings, listenSettings } from '@turnout/app/internal'

export interface UwsListenOptions {
  /** 3000 by default. 0 takes a free one. A path, such as `'/run/app.sock'`, is a Unix socket. */
  port?: number | string | undefined
  /** Every interface by default. */
  host?: string | undefined
  /** Serves HTTPS. These are the paths of PEM files, which uWebSockets.js reads itself. */
  tls?: { keyFile: string; certFile: string; passphrase?: string | undefined } | undefined
  /** With false, SIGINT and SIGTERM are left to you. */
  signals?: boolean | undefined
}

export interface UwsListening {
  /** With no trailing slash, as in `http://localhost:3000`. */
  url: string
  /** 0 on a Unix socket. */
  port: number
}

export type Settings = ListenSettings & Pick<UwsListenOptions, 'tls'>

const TLS_OPTIONS = ['keyFile', 'certFile', 'passphrase']

export function settingsOf(options: number | string | UwsListenOptions): Settings {
  const settings = listenSettings(options) as Settings
  const { http2, tls } = settings
  if (http2) throw new TypeError('uWebSockets.js has no HTTP/2. Use app.listen, or put a proxy in front.')
  if ((options as { timeouts?: unknown }).timeouts !== undefined) {
    throw new TypeError("uWebSockets.js has fixed timeouts of 10 s. Leave out 'timeouts', or use app.listen.")
  }
  const isFit = ([name, value]: [string, unknown]): boolean =>
    TLS_OPTIONS.includes(name) && (value === undefined || typeof value === 'string')
  if (tls && !(tls.keyFile && tls.certFile && Object.entries(tls).every(isFit))) {
    throw new TypeError(
      'uWebSockets.js reads its key and certificate from files: give tls as { keyFile, certFile, passphrase? }.',
    )
  }
  return settings
}
