import type { IncomingMessage, ServerResponse } from 'node:http'
import type { App, Middleware } from '@turnout/app'
import { named } from '../named.ts'
import { addExpressExtras } from './express-extras.ts'
import { type ConnectNext, handOver, nodeObjectsOf } from './hand-over.ts'

/**
 * Runs Express or Connect middleware. It gets Node's own `req` and `res`, with the commonest of Express's additions.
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
    const node = nodeObjectsOf(ctx, 'fromConnect()')
    addExpressExtras(ctx, node)
    return handOver(ctx, node, (done) => middleware(node.req as Req, node.res as Res, done), next)
  }
  return Object.assign(named('fromConnect', run), { onStart: (app: App) => app.requireNode('fromConnect') })
}
