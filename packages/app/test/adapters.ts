import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { beforeEach, describe, onTestFinished } from 'vitest'
// The one way from the core's tests to an optional package. The core's source has none.
import { differenceIn, hasBinary, listenOnUws } from '../../uws/test/engine.ts'
import { App, type AppOptions, type ListenOptions, Logger, type LogRecord } from '../src/index.ts'

export interface Client {
  /** `fetch` with a relative path. Redirects are not followed. */
  (path: string, init?: RequestInit): Promise<Response>
  url: string
}

export interface SocketClient extends Client {
  port: number
}

export interface Adapter<Served = Client> {
  name: string
  /** Starts the app, and closes it when the running test ends. */
  serve(app: App, options?: ListenOptions): Promise<Served>
}

/** An App whose log is kept in `records`. */
export function loggedApp(options: AppOptions = {}): { app: App; records: LogRecord[] } {
  const records: LogRecord[] = []
  const logger = new Logger({ level: 'debug', sink: (record) => records.push(record) })
  return { app: new App({ logger, ...options }), records }
}

function socketClient(app: App, { url, port }: { url: string; port: number }): SocketClient {
  onTestFinished(() => app.close({ timeoutMs: 500 }))
  const client = (path: string, init?: RequestInit) =>
    fetch(url + path, { redirect: 'manual', duplex: 'half', ...init })
  return Object.assign(client, { url, port })
}

const LOOPBACK = { port: 0, host: '127.0.0.1', signals: false }

export const node: Adapter<SocketClient> = {
  name: 'node:http',
  serve: async (app, options) => socketClient(app, await app.listen({ ...LOOPBACK, ...options })),
}

export const uws: Adapter<SocketClient> = {
  name: 'uWebSockets.js',
  serve: async (app, options) => socketClient(app, await listenOnUws(app, { ...LOOPBACK, ...options })),
}

export const web: Adapter = {
  name: 'app.fetch',
  async serve(app) {
    await app.ready()
    onTestFinished(() => app.close({ timeoutMs: 500 }))
    return Object.assign((path: string, init?: RequestInit) => app.request(path, init), {
      url: 'http://localhost',
    })
  },
}

const handler: Adapter<SocketClient> = {
  name: 'app.handler',
  async serve(app) {
    const { createServer } = await import('node:http')
    await app.ready()
    const server = createServer(app.handler).listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const { port } = server.address() as { port: number }
    return socketClient(app, { url: `http://127.0.0.1:${port}`, port })
  },
}

const bun: Adapter<SocketClient> = {
  name: 'Bun.serve',
  async serve(app) {
    await app.ready()
    const server = globalThis.Bun.serve({ port: 0, hostname: '127.0.0.1', fetch: app.fetch })
    onTestFinished(() => void server.stop(true))
    return socketClient(app, { url: `http://127.0.0.1:${server.port}`, port: server.port })
  },
}

const deno: Adapter<SocketClient> = {
  name: 'Deno.serve',
  async serve(app) {
    await app.ready()
    const stop = new AbortController()
    const options = { port: 0, hostname: '127.0.0.1', signal: stop.signal, onListen() {} }
    const { port } = globalThis.Deno.serve(options, app.fetch).addr
    onTestFinished(() => stop.abort())
    return socketClient(app, { url: `http://127.0.0.1:${port}`, port })
  },
}

/** By how their names begin, the shared tests that Deno's own compression upsets. docs/hosts.md describes it. */
const differenceOnDeno = (test: string) =>
  [
    'is a page, with its text escaped',
    'a Response made from 200000 characters',
    'what described the encoded bytes',
  ].some((start) => test.startsWith(start))
    ? 'Deno compresses, inflates and adds to Vary by itself'
    : undefined

/** Skips the tests for which `differenceIn` gives a reason. */
function describeBut(
  differenceIn: (test: string) => string | undefined,
  title: string,
  suite: () => void,
): void {
  describe(title, () => {
    beforeEach(({ task, skip }) => {
      const difference = differenceIn(task.name)
      if (difference) skip(difference)
    })
    suite()
  })
}

/** Runs a suite on uWebSockets.js, where that has a binary for this release of Node. */
export function describeUws(title: string, suite: (adapter: Adapter<SocketClient>) => void): void {
  const fullTitle = `${title}, on ${uws.name}`
  if (hasBinary) describeBut(differenceIn, fullTitle, () => suite(uws))
  else describe.skip(fullTitle, () => suite(uws))
}

/** Runs a suite once for each way into an App. */
export function describeAdapters(title: string, suite: (adapter: Adapter) => void): void {
  for (const adapter of [handler, web]) describe(`${title}, through ${adapter.name}`, () => suite(adapter))
  if (process.versions.bun) describe(`${title}, on ${bun.name}`, () => suite(bun))
  if (process.versions.deno) describeBut(differenceOnDeno, `${title}, on ${deno.name}`, () => suite(deno))
  describeUws(title, suite)
}

/** Runs a suite once for each server that Turnout starts itself. */
export function describeServers(title: string, suite: (adapter: Adapter<SocketClient>) => void): void {
  describe(`${title}, on ${node.name}`, () => suite(node))
  describeUws(title, suite)
}

export interface RawConnection {
  socket: Socket
  /** All that has arrived, as Latin-1. */
  received(): string
  closed: Promise<unknown>
}

/** A bare connection, for what `fetch` would tidy up or refuse to send. */
export async function rawConnection(port: number): Promise<RawConnection> {
  const socket = connect(port, '127.0.0.1')
  onTestFinished(() => void socket.destroy())
  await once(socket, 'connect')
  let received = ''
  socket.on('data', (chunk) => {
    received += chunk.toString('latin1')
  })
  socket.on('error', () => {})
  return { socket, received: () => received, closed: new Promise((resolve) => socket.once('close', resolve)) }
}

/** Sends `line`, such as `GET /a/../b`, exactly as written. */
export async function rawRequest(port: number, line: string, headers: Record<string, string> = {}) {
  const { socket, received, closed } = await rawConnection(port)
  const lines = Object.entries({ host: 'localhost', connection: 'close', ...headers }).map((pair) =>
    pair.join(': '),
  )
  socket.write([`${line} HTTP/1.1`, ...lines, '', ''].join('\r\n'), 'latin1')
  await closed
  const end = received().indexOf('\r\n\r\n')
  const head = received().slice(0, end)
  const header = (name: string) => new RegExp(`^${name}: (.*)$`, 'im').exec(head)?.[1]
  return { status: Number(head.slice(9, 12)), head, header, body: received().slice(end + 4) }
}
