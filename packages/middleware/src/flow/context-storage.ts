import { AsyncLocalStorage } from 'node:async_hooks'
import type { Context, Middleware } from '@turnout/app'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'

let storage: AsyncLocalStorage<Context> | undefined

/**
 * Makes `currentContext()` work in everything that later middleware and the handler call.
 *
 * @example
 * app.use(contextStorage())
 */
export function contextStorage(): Middleware
export function contextStorage(options: unknown = {}): Middleware {
  checkMiddlewareOptions('contextStorage()', options, {})
  storage ??= new AsyncLocalStorage()
  const contexts = storage
  return named('contextStorage', (ctx, next) => contexts.run(ctx, () => next()))
}

/**
 * The context of the request that led to this call; undefined outside one, or without `contextStorage()`.
 *
 * @example
 * const log = () => currentContext()?.log ?? logger
 */
export function currentContext(): Context | undefined {
  return storage?.getStore()
}
