import type { IncomingMessage, ServerResponse } from 'node:http'
import { type App, type Context, HttpError, type Middleware } from '@turnout/app'
import { named } from '../named.ts'

type ConnectNext = (error?: unknown) => void

/** While Connect middleware runs, the headers live on `res`: it may read them, add to them, or answer. */
function lendHeaders(ctx: Context, res: ServerResponse): void {
  for (const [name, value] of Object.entries(ctx.reply.headers)) {
    res.setHeader(name, value)
    ctx.removeHeader(name)
  }
}

function reclaimHeaders(ctx: Context, res: ServerResponse): void {
  if (res.headersSent) return
  for (const [name, value] of Object.entries(res.getHeaders())) {
    if (value !== undefined) ctx.setHeader(name, value)
    res.removeHeader(name)
  }
}

/** Keeps the status of an error made in Express's way, and its message only where that says `expose`. */
function fromConnectError(error: unknown): unknown {
  // In Express these skip the rest of a route or router, so the handler must not run here either.
  if (error === 'route' || error === 'router') return new HttpError(404)
  if (error instanceof HttpError) return error
  const { statusCode, status = statusCode, expose, message, headers } = error as Record<string, unknown>
  if (!Number.isInteger(status) || (status as number) < 400 || (status as number) > 499) return error
  const detail = expose === true ? String(message) : undefined
  return new HttpError(status as number, detail, { cause: error, headers: headers as HttpError['headers'] })
}

/**
 * Runs Express or Connect middleware that needs no more than Node's own `req` and `res`.
 *
 * @example
 * app.use(fromConnect(helmet()))
 */
export function fromConnect<Req extends IncomingMessage, Res extends ServerResponse>(
  middleware: (req: Req, res: Res, next: ConnectNext) => unknown,
): Middleware {
  if (typeof middleware !== 'function')
    throw new TypeError('fromConnect() takes a function (req, res, next).')
  if (middleware.length > 3) {
    throw new TypeError('fromConnect() cannot run an error handler (error, req, res, next). Use onError.')
  }
  const run: Middleware = (ctx, next) => {
    if (!ctx.node)
      throw new Error('fromConnect() needs a Node server: app.listen or app.handler, not app.fetch.')
    const { req, res } = ctx.node
    // Loggers and limiters read Express's `ip`, which here obeys `trustProxy`.
    if (!('ip' in req)) Object.assign(req, { ip: ctx.ip })
    if (!('originalUrl' in req)) Object.assign(req, { originalUrl: req.url })
    const { signal } = ctx
    signal.throwIfAborted()
    lendHeaders(ctx, res)

    return new Promise<void>((resolve, reject) => {
      let isOver = false
      const once = (finish: (error?: unknown) => void) => (error?: unknown) => {
        if (isOver) return
        isOver = true
        res.off('finish', onAnswer)
        signal.removeEventListener('abort', onAbort)
        try {
          reclaimHeaders(ctx, res)
          finish(error)
        } catch (fault) {
          reject(fault)
        }
      }
      const onAnswer = once(() => resolve())
      const onAbort = once(() => reject(signal.reason))
      const onThrow = once((error) => reject(error && fromConnectError(error)))
      // The chain goes on inside this call, so that async storage which the middleware entered holds for it.
      const onNext = once((error) => (error ? reject(fromConnectError(error)) : resolve(next())))
      res.on('finish', onAnswer)
      signal.addEventListener('abort', onAbort)
      try {
        Promise.resolve(middleware(req as Req, res as Res, onNext)).catch(onThrow)
      } catch (error) {
        onThrow(error)
      }
    })
  }
  return Object.assign(named('fromConnect', run), { onStart: (app: App) => app.requireNode('fromConnect') })
}
