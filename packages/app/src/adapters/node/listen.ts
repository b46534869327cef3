import { once } from 'node:events'
import { createServer, type IncomingMessage, METHODS, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Lifecycle } from '../../lifecycle/lifecycle.ts'
import { warnOfUnreachableMethods } from '../unreachable-methods.ts'
import { AttachedLibraries } from './attached-libraries.ts'
import { Connections } from './connections.ts'
import { NodeExchange } from './exchange.ts'
import {
  type Listening,
  type ListenOptions,
  type ListenSettings,
  listenSettings,
  urlOf,
} from './listen-options.ts'
import { clearSocketPath, SOCKET_PEER } from './socket-path.ts'
import { receiveUpgrade } from './upgrade.ts'

/** Node's 10 would refuse a request that comes beside some 150 unread replies, each with one piece waiting. */
const HTTP2_SESSION_MEGABYTES = 64

export async function listen(
  lifecycle: Lifecycle,
  options: number | string | ListenOptions,
): Promise<Listening> {
  const settings = listenSettings(options)
  const dispatcher = await lifecycle.start()
  const { path, timeouts } = settings
  warnOfUnreachableMethods(dispatcher, (method) => obstacleTo(method, settings))
  if (path) await clearSocketPath(path, { mayShare: true })
  const server = await makeServer(settings)
  const own = { inFlight: lifecycle.inFlight, sendMs: timeouts.sendMs, peerAddress: path && SOCKET_PEER }
  const onRequest = (req: IncomingMessage, res: ServerResponse): void =>
    dispatcher.dispatch(new NodeExchange(req, res, own))
  server.on('request', onRequest)
  server.on('checkContinue', (req, res) => {
    continueOnFirstRead(req, res)
    server.emit('request', req, res)
  })
  const attached = new AttachedLibraries(server, dispatcher, (req, socket, head) =>
    receiveUpgrade(own, req, socket, head, (exchange) => dispatcher.dispatch(exchange)),
  )
  const connections = new Connections(server, settings, attached, lifecycle.inFlight)
  try {
    await once(server.listen(path ? { path } : { port: settings.port, host: settings.host }), 'listening')
  } catch (error) {
    throw explained(error as NodeJS.ErrnoException, settings)
  }
  // Such as running out of file descriptors, which passes.
  server.on('error', (error) =>
    dispatcher.config.logger.error('The server could not accept a connection', { error }),
  )
  lifecycle.attach(connections, settings)
  attached.admit()
  const port = path ? 0 : (server.address() as AddressInfo).port
  return { url: urlOf(settings, port), port, server }
}

function obstacleTo(method: string, { http2, tls }: ListenSettings): string | undefined {
  if (method === 'CONNECT') return 'Node takes CONNECT for the start of a tunnel, and not for a request'
  if (METHODS.includes(method) || (http2 && !tls)) return undefined
  return `Node does not know that method, and answers 400 to any HTTP/1 client that sends it`
}

async function makeServer({ tls, http2, timeouts }: ListenSettings): Promise<Server> {
  const { headersMs, requestMs, keepAliveMs } = timeouts
  const secure = tls && { handshakeTimeout: headersMs || undefined, ...tls }
  let server: object
  if (http2) {
    const { createSecureServer, createServer } = await import('node:http2')
    const shared = { maxSessionMemory: HTTP2_SESSION_MEGABYTES }
    server = secure ? createSecureServer({ ...shared, allowHTTP1: true, ...secure }) : createServer(shared)
  } else server = secure ? (await import('node:https')).createServer(secure) : createServer()
  return Object.assign(server as Server, {
    // Node swaps the two where the first is the longer.
    headersTimeout: Math.min(headersMs || requestMs, requestMs || headersMs),
    requestTimeout: requestMs,
    keepAliveTimeout: keepAliveMs,
    // Node looks for late requests only this often, and by default that is every 30 s.
    connectionsCheckingInterval: Math.min(1000, headersMs || 1000, requestMs || 1000),
  })
}

/** A client that asks first sends its body only if something reads it, so a refusal costs it nothing. */
function continueOnFirstRead(req: IncomingMessage, res: ServerResponse): void {
  req.on('newListener', function onListener(event) {
    if (event !== 'data' && event !== 'readable') return
    req.off('newListener', onListener)
    if (!res.headersSent) res.writeContinue()
  })
}

export function explained(error: NodeJS.ErrnoException, { port, host, path }: ListenSettings): Error {
  const advice = {
    EADDRINUSE: `${path ?? `Port ${port}`} is in use already. Stop the program that has it, or choose another ${path ? 'path' : 'port'}.`,
    EACCES: path
      ? `This user may not make the socket ${path}. Choose a folder that it can write to.`
      : `This user may not listen on port ${port}. Choose one above 1023.`,
    EADDRNOTAVAIL: `Cannot listen on ${host}: it is not an address of this machine.`,
  }[String(error.code)]
  return advice
    ? Object.assign(new Error(`${advice} (${error.code})`, { cause: error }), { code: error.code })
    : error
}
