import { once } from 'node:events'
import { accessSync, constants } from 'node:fs'
import { createServer } from 'node:net'
import { App } from '@turnout/app'
import {
  appOverrides,
  clearSocketPath,
  explained,
  urlOf,
  warnOfUnreachableMethods,
} from '@turnout/app/internal'
import { checkEngine, type NativeApp, type UWebSockets } from './engine.ts'
import { type Settings, settingsOf, type UwsListening, type UwsListenOptions } from './options.ts'
import { UwsServer } from './server.ts'

/** By default a second server would share the port, and silently take half of the requests. */
const EXCLUSIVE_PORT = 1
const KNOWN_METHODS = new Set('GET HEAD POST PUT PATCH DELETE OPTIONS TRACE'.split(' '))

/**
 * `app.listen`, on uWebSockets.js. `uws` is your own copy of that module.
 *
 * @example
 * import uws from 'uWebSockets.js'
 * const { url } = await listen(app, uws, { port: 3000 })
 */
export async function listen(
  app: App,
  uws: UWebSockets,
  options: number | string | UwsListenOptions = {},
): Promise<UwsListening> {
  const lifecycle = App.lifecycleOf(app)
  if (!lifecycle) throw new TypeError('listen(app, uws) needs an App first. Mount a Router in one.')
  const settings = settingsOf(options)
  const { path, host } = settings
  const standIn = appOverrides.getStore()?.listen?.(app, { port: path ?? settings.port, host })
  if (standIn) return standIn
  const engine = checkEngine(uws)
  const dispatcher = await lifecycle.start()
  refuseNodeParts(lifecycle.needsNode)
  warnOfUnreachableMethods(dispatcher, obstacleTo)
  if (path) await clearSocketPath(path, { mayShare: false })

  const native = makeNativeApp(engine, settings)
  const server = new UwsServer(engine, native, dispatcher, settings)
  const address = host === undefined ? [settings.port] : [host, settings.port]
  const socket = await new Promise<object | false>((resolve) =>
    path ? native.listen_unix(resolve, path) : native.listen(...address, EXCLUSIVE_PORT, resolve),
  )
  if (!socket) throw await findCause(settings)
  const port = path ? 0 : engine.us_socket_local_port(socket)
  server.listenSocket = socket
  lifecycle.attach(server, settings)
  return { url: urlOf(settings, port), port }
}

function refuseNodeParts([what]: readonly string[]): void {
  if (what !== undefined) {
    throw new Error(
      `${what} needs Node's req and res, which uWebSockets.js lacks. Remove it, or use app.listen.`,
    )
  }
}

function obstacleTo(method: string): string | undefined {
  if (method === 'CONNECT') return 'uWebSockets.js drops a request whose target is a host and not a path'
  return KNOWN_METHODS.has(method) ? undefined : 'uWebSockets.js 20.30 drops requests with that method'
}

function makeNativeApp(engine: UWebSockets, { tls }: Settings): NativeApp {
  if (!tls) return engine.App() as NativeApp
  const { keyFile, certFile, passphrase } = tls
  for (const file of [keyFile, certFile]) accessSync(file, constants.R_OK)
  // With no passphrase at all, OpenSSL would ask for one on the terminal.
  const files = { key_file_name: keyFile, cert_file_name: certFile, passphrase: passphrase || ' ' }
  try {
    return engine.SSLApp(files) as NativeApp
  } catch (cause) {
    throw new Error(
      `Cannot serve HTTPS: ${keyFile} and ${certFile} are not a key and its certificate in PEM form, or the passphrase is wrong.`,
      { cause },
    )
  }
}

/** uWebSockets.js does not say why it cannot listen, so Node is made to try the same. */
async function findCause(settings: Settings): Promise<Error> {
  const { port, host, path } = settings
  const probe = createServer()
  try {
    await once(probe.listen(path ? { path } : { port, host }), 'listening')
    probe.close()
    return new Error(`uWebSockets.js could not listen on ${path ?? `port ${port}`}.`)
  } catch (error) {
    return explained(error as NodeJS.ErrnoException, settings)
  }
}
