import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Context, HttpError } from '@turnout/app'
import { contained, containListeners, uncontained } from './late-errors.ts'

export type ConnectNext = (error?: unknown) => void

export interface NodeObjects {
  req: IncomingMessage
  res: ServerResponse
}

const HEADER_WRITERS = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader', 'writeHead'] as const
const SAYS_WHO_MAY_STORE = /\b(public|private|no-store|s-maxage)\b/i

export function nodeObjectsOf(ctx: Context<unknown>, owner: string): NodeObjects {
  if (!ctx.node) throw new Error(`${owner} needs a Node server: app.listen or app.handler, not app.fetch.`)
  const { req } = ctx.node
  // Loggers and limiters read Express's `ip`, which here obeys `trustProxy`.
  if (!('ip' in req)) Object.assign(req, { ip: ctx.ip })
  if (!('originalUrl' in req)) Object.assign(req, { originalUrl: req.url })
  return ctx.node
}

/** While the other code runs, the headers live on `res`: it may read them, add to them, or answer. */
function lendHeaders(ctx: Context<unknown>, res: ServerResponse): void {
  for (const [name, value] of Object.entries(ctx.reply.headers)) {
    res.setHeader(name, value)
    ctx.removeHeader(name)
  }
}

function reclaimHeaders(ctx: Context<unknown>, res: ServerResponse): void {
  if (res.headersSent) return
  for (const [name, value] of Object.entries(res.getHeaders())) {
    if (value !== undefined) ctx.setHeader(name, value)
    res.removeHeader(name)
  }
}

function withPrivate(said: unknown): string {
  if (said === undefined) return 'private'
  return SAYS_WHO_MAY_STORE.test(String(said)) ? String(said) : `private, ${said}`
}

/** Does for a reply that is written to `res` what `markPrivate` does for Turnout's own. */
function keepPrivate(res: ServerResponse): void {
  const writeHead = res.writeHead as (...given: unknown[]) => ServerResponse
  res.writeHead = (...given: unknown[]) => {
    res.setHeader('cache-control', withPrivate(res.getHeader('cache-control')))
    const headers = given.at(-1)
    if (typeof headers === 'object' && headers !== null) {
      const list = Array.isArray(headers) ? headers : Object.entries(headers).flat()
      const isControl = (index: number): boolean =>
        index % 2 === 1 && /^cache-control$/i.test(list[index - 1])
      const changed = list.map((item, index) => (isControl(index) ? withPrivate(item) : item))
      // A list of names and values in turn, or an object of them.
      given[given.length - 1] = Array.isArray(headers)
        ? changed
        : Object.fromEntries(Object.keys(headers).map((name, index) => [name, changed[index * 2 + 1]]))
    }
    return writeHead.apply(res, given)
  }
}

/** Node throws at these once the reply has gone, as after a time-out, and perhaps in a callback that is not contained. */
function ignoreLateHeaders(ctx: Context<unknown>, res: ServerResponse): void {
  let hasWarned = false
  for (const name of HEADER_WRITERS) {
    const write = res[name] as ((...given: unknown[]) => unknown) | undefined
    if (!write) continue
    const unlessSent = (...given: unknown[]): unknown => {
      if (!res.headersSent) return write.apply(res, given)
      if (!hasWarned) ctx.log.warn(`A late res.${name} was ignored: the request was already answered`)
      hasWarned = true
      return res
    }
    Object.assign(res, { [name]: unlessSent })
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

/** Lends the request to `run` until that answers, fails or calls its `next`, which leads to `goOn`. */
export function handOver(
  ctx: Context<unknown>,
  { req, res }: NodeObjects,
  run: (next: ConnectNext) => unknown,
  goOn: () => Promise<void>,
): Promise<void> {
  const { signal } = ctx
  signal.throwIfAborted()
  lendHeaders(ctx, res)
  if (ctx.isPrivate && (ctx.method === 'GET' || ctx.method === 'HEAD')) keepPrivate(res)

  return new Promise<void>((resolve, reject) => {
    let isOver = false
    const once = (finish: (error?: unknown) => void) => (error?: unknown) => {
      if (isOver) return
      isOver = true
      res.off('finish', onAnswer)
      signal.removeEventListener('abort', onAbort)
      try {
        reclaimHeaders(ctx, res)
        ignoreLateHeaders(ctx, res)
        uncontained(() => finish(error))
      } catch (fault) {
        reject(fault)
      }
    }
    const onAnswer = once(() => resolve())
    const onAbort = once(() => reject(signal.reason))
    const onThrow = once((error) => reject(error && fromConnectError(error)))
    // The chain goes on inside this call, so that async storage which the middleware entered holds for it.
    const onNext = once((error) => (error ? reject(fromConnectError(error)) : resolve(goOn())))
    const onError = (error: unknown): void => {
      if (isOver) ctx.log.error('Connect or Node code failed after its turn', { path: ctx.path, error })
      else onThrow(error)
    }
    res.on('finish', onAnswer)
    signal.addEventListener('abort', onAbort)
    for (const emitter of [req, res]) containListeners(emitter, { onError, isRunning: () => !isOver })
    contained(onError, () => run(onNext))
  })
}
