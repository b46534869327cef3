import { HttpError, type Middleware } from '@turnout/app'
import { MILLISECONDS } from '@turnout/options'
import { named } from '../named.ts'

/**
 * Answers 503 and aborts `ctx.signal` if no reply has begun after `ms`. A stream that has begun is not cut.
 *
 * @example
 * app.get('/rates', timeout(2000), (ctx) => fetch(ratesUrl, { signal: ctx.signal }))
 */
export function timeout(ms: number): Middleware {
  const [expected, isFit] = MILLISECONDS
  if (!isFit(ms)) throw new TypeError(`timeout() needs ${expected}.`)
  return named('timeout', (ctx) => {
    const timer = setTimeout(() => {
      if (!ctx.node?.res.headersSent) ctx.cancel(new HttpError(503, `No answer was ready within ${ms} ms`))
    }, ms)
    const stop = (): void => clearTimeout(timer)
    ctx.onReply(stop)
    // No reply hook runs for a handler that writes to `res` itself.
    ctx.onDone(stop)
  })
}
