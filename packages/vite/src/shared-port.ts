import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Connect, ViteDevServer } from 'vite'
import { BrowserFiles } from './browser-files.ts'
import { sendFailure } from './failure.ts'
import type { LiveApp } from './live-app.ts'
import type { Pages } from './pages.ts'
import { closeOnInterrupt, surviveUncaughtErrors } from './process-events.ts'

/** Divides the requests of Vite's port between Vite and the App. What it gives is to run after Vite's set-up. */
export function sharePort(server: ViteDevServer, live: LiveApp, pages: Pages): () => void {
  const { config, httpServer, middlewares } = server
  const browserFiles = new BrowserFiles(server, pages, (file) => live.uses(file))
  const proxied = Object.keys(config.server.proxy ?? {})
  const isProxied = (url: string): boolean =>
    proxied.some((key) => (key.startsWith('^') ? new RegExp(key).test(url) : url.startsWith(key)))

  const toApp = async (req: Connect.IncomingMessage, res: ServerResponse): Promise<void> => {
    const outcome = await live.current()
    // Vite takes its base off the URL of what it passes on.
    req.url = req.originalUrl
    if ('failure' in outcome) sendFailure(req, res, config.base)
    else outcome.app.handler(req, res)
  }

  middlewares.use(async (req, res, next) => {
    const { url = '/', method } = req
    const script = pages.scripts.get(url)
    const mayBeVites = method === 'GET' || method === 'HEAD' || url.startsWith(`${config.base}__`)
    try {
      if (script !== undefined) res.writeHead(200, { 'content-type': 'text/javascript' }).end(script)
      else if (isProxied(url) || (mayBeVites && (await browserFiles.includes(url)))) next()
      else await toApp(req, res)
    } catch (error) {
      next(error)
    }
  })

  httpServer?.on('upgrade', async (req: IncomingMessage, socket: Socket, head: Buffer) => {
    const isVites = /^vite-(hmr|ping)$/.test(req.headers['sec-websocket-protocol'] ?? '')
    if (isVites || isProxied(req.url ?? '/')) return
    socket.on('error', () => {})
    const outcome = await live.current()
    if ('failure' in outcome) socket.end('HTTP/1.1 500 Internal Server Error\r\nconnection: close\r\n\r\n')
    // A library such as socket.io may have attached itself to the server that `listen` gave.
    else if (!outcome.server?.emit('upgrade', req, socket, head)) outcome.app.upgrade(req, socket, head)
  })

  // Without a port of its own, as under Vitest, the entry is loaded only if a request comes.
  httpServer?.once('listening', () => {
    closeOnInterrupt(server)
    surviveUncaughtErrors(server)
    setImmediate(() => live.current())
  })

  return () => middlewares.use(toApp)
}
