// The part of uWebSockets.js that is used. Turnout does not depend on the package, so its types are restated.

/** The uWebSockets.js module. */
export interface UWebSockets {
  App(): unknown
  SSLApp(options: { key_file_name: string; cert_file_name: string }): unknown
  us_listen_socket_close(socket: object): void
  us_socket_local_port(socket: object): number
}

export type Data = string | Uint8Array

/** Valid only during the call that it is passed to. */
export interface NativeRequest {
  getCaseSensitiveMethod(): string
  getUrl(): string
  getQuery(): string | undefined
  /** The first of that name, or '' if there is none. */
  getHeader(name: string): string
  forEach(visit: (name: string, value: string) => void): void
}

/** Valid until it is ended, upgraded or aborted. */
export interface NativeResponse {
  writeStatus(status: Data): NativeResponse
  write(chunk: Data): boolean
  /** Never with an empty chunk: 20.30 sends the headers for one, but later releases end the reply there. */
  tryEnd(chunk: Data, totalSize: number): [isWritten: boolean, isDone: boolean]
  end(body?: Data, closeConnection?: boolean): void
  endWithoutBody(): void
  close(): void
  cork(write: () => void): void
  pause(): void
  resume(): void
  getWriteOffset(): number
  getRemoteAddress(): ArrayBuffer
  onAborted(listener: () => void): void
  /** A chunk's memory is valid only during the call. */
  onData(listener: (chunk: ArrayBuffer, isLast: boolean) => void): void
  onWritable(listener: () => boolean): void
  upgrade(data: object, key: string, protocol: string, extensions: string, context: object): void
}

/** Valid from `open` until `close`. */
export interface NativeWebSocket<UserData> {
  getUserData(): UserData
  getBufferedAmount(): number
  send(data: Data, isBinary: boolean): void
  ping(): void
  end(code: number, reason: string): void
  close(): void
}

type Route = (pattern: string, handler: (res: NativeResponse, req: NativeRequest) => void) => void

export interface NativeApp extends Record<'get' | 'post' | 'any', Route> {
  ws(pattern: string, behavior: object): void
  listen(...address: [...(string | number)[], (socket: object | false) => void]): void
  listen_unix(done: (socket: object | false) => void, path: string): void
  /** Cuts every connection. */
  close(): void
}

/** `import * as uws` of a CommonJS build has the module under `default`. */
export function checkEngine(given: UWebSockets): UWebSockets {
  const uws = (given as { default?: UWebSockets } | undefined)?.default ?? given
  if (typeof uws?.App !== 'function') {
    throw new TypeError("listen(app, uws) needs the module itself: import uws from 'uWebSockets.js'.")
  }
  if (!String(uws.App).includes('[native code]')) {
    throw new Error(
      `This uWebSockets.js is a JavaScript stand-in. Install a release with a binary for Node ${process.versions.node}, or use app.listen.`,
    )
  }
  return uws
}
