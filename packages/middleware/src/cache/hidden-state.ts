// A guard before the cache may leave its user where the cache sees nobody read it: in async storage, or as a property
// of `ctx`. The cache can only see that something lies there. It then takes any header for the source, but for those
// that it knows to name nobody.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import type { Context } from '@turnout/app'

const ANONYMOUS_HEADER = new RegExp(
  `^(${[
    'accept(-encoding)?|host|connection|keep-alive|te|user-agent|referer|dnt|priority|upgrade-insecure-requests',
    'sec-(fetch-.*|ch-.*|gpc|purpose)|cache-control|pragma|range|if-.*',
    'via|forwarded|x-forwarded-(for|host|port|proto|scheme|server)|x-real-ip|cdn-loop|cf-(ray|connecting-ip|visitor)',
    '(x-)?(request|correlation)-id|x-request-start|traceparent|tracestate|baggage|sentry-trace|b3|x-b3-.*',
    'x-amzn-trace-id|x-amz-cf-id|x-cloud-trace-context',
  ].join('|')})$`,
)

/** No API lists async storage, but Node copies it to each new resource: up to 22 a store each, from 24 as one map. */
export function storedValues(): unknown[] {
  const resource = new AsyncResource('turnout.cache') as unknown as Record<symbol, unknown>
  return Object.getOwnPropertySymbols(resource).flatMap((symbol) => {
    if (symbol.description === 'kResourceStore') return [resource[symbol]]
    const frame = resource[symbol] as Map<unknown, unknown> | undefined
    return symbol.description === 'context_frame' ? [...(frame?.values() ?? [])] : []
  })
}

let isStorageVisible: boolean | undefined

function canSeeStorage(): boolean {
  const probe = new AsyncLocalStorage()
  const isSeen = probe.run(probe, () => storedValues().includes(probe))
  probe.disable()
  return isSeen
}

/**
 * The headers that hidden state may have come from; `''` if there is no such state. The objects of `ambient` were in
 * storage before any request came. On a runtime that does not show its storage, some is assumed.
 */
export function sourcesOfHiddenState(ctx: Context, ambient: readonly unknown[]): string {
  isStorageVisible ??= canSeeStorage()
  const isHidden = (value: unknown): boolean =>
    value !== undefined && value !== ctx && !(typeof value === 'object' && ambient.includes(value))
  if (isStorageVisible && !storedValues().some(isHidden) && Reflect.ownKeys(ctx).length === 0) return ''
  const headers = Object.entries(ctx.getHeaders()).filter(([name]) => !ANONYMOUS_HEADER.test(name))
  return JSON.stringify(headers.sort())
}
