import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import type { Lifecycle } from '../../lifecycle/lifecycle.ts'
import { Connections } from './connections.ts'
import { NodeExchange } from './exchange.ts'
import {
  type Listening,
  type ListenOptions,
  type ListenSettings,
  listenSettings,
  urlOf,
} from './listen-options.ts'
import { receiveUpgrade } from './upgrade.ts'

export async function listen(
  lifecycle: Lifecycle,
  options: number | string | ListenOptions,
): Promise<Listening> {
  const settings = listenSettings(options)
  const dispatcher = await lifecycle.start()
  const server = await makeServer(settings)
  const own = { inFlight: lifecycle.inFlight, sendMs: settings.timeouts.sendMs }
  const onRequest = (req: IncomingMessage, res: ServerResponse): void =>
    dispatcher.dispatch(new NodeExchange(req, res, own))
  server.on('request', onRequest)
  server.on('checkContinue', (req, res) => {
    continueOnFirstRead(req, res)
    server.emit('request', req, res)
  })
  server.on('upgrade', (req, socket, head) => {
    // Whoever adds a listener of their own, as Socket.IO does, decides which handshakes reach the App.
    if (server.listenerCount('upgrade') === 1 || req.headers.upgrade?.toLowerCase() !== 'websocket')
      receiveUpgrade(own, req, socket as Socket, head, (exchange) => dispatcher.dispatch(exchange))
  })
  const connections = new Connections(server, settings)
  try {
    await once(server.listen({ port: settings.port, host: settings.host }), 'listening')
  } catch (error) {
    throw explained(error as NodeJS.ErrnoException, settings)
  }
  // Such as running out of file descriptors, which passes.
  server.on('error', (error) =>
    dispatcher.config.logger.error('The server could not accept a connection', { error }),
  )
  lifecycle.attach(connections, settings)
  const { port } = server.address() as AddressInfo
  return { url: urlOf(settings, port), port, server }
}

async function makeServer({ tls, http2, timeouts }: ListenSettings): Promise<Server> {
  const { headersMs, requestMs, keepAliveMs } = timeouts
  const secure = tls && { handshakeTimeout: headersMs || undefined, ...tls }
  let server: object
  if (http2) {
    const { createSecureServer, createServer } = await import('node:http2')
    server = secure ? createSecureServer({ allowHTTP1: true, ...secure }) : createServer()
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

export function explained(error: NodeJS.ErrnoException, { port, host }: ListenSettings): Error {
  const advice = {
    EADDRINUSE: `Port ${port} is in use already. Stop the program that has it, or choose another port.`,
    EACCES: `This user may not listen on port ${port}. Choose one above 1023.`,
    EADDRNOTAVAIL: `Cannot listen on ${host}: it is not an address of this machine.`,
  }[String(error.code)]
  return advice
    ? Object.assign(new Error(`${advice} (${error.code})`, { cause: error }), { code: error.code })
    : error
}
