// For the other core packages. None of this is published.
export type { StaticOptions } from '@turnout/static'
export { ByteCollector } from './body/byte-collector.ts'
export { endedEarly } from './body/refusals.ts'
export { type AppRequestInit, Context, type ContextRuntime, type ContextScope, stateOf } from './context.ts'
export type { LiteralPart, ParamPart } from './pattern-segment.ts'
export { fillWithFile } from './reply/file-reply.ts'
export { toJson } from './reply/json.ts'
export * from './reply/reply.ts'
export { answerWithValue } from './reply/returned-value.ts'
export { servedFolder } from './reply/served-folder.ts'
export { asksForWebSocket } from './reply/upgrade.ts'
export { isResponse } from './reply/web-response.ts'
export { compileTrust } from './request/client.ts'
export { DEFAULT_LIMITS } from './request/limits.ts'
export { encodePath } from './request/url-encoding.ts'
export type { Constraints, EventSchemas, NoValue, ResponseSchemas, UrlOptions } from './route.ts'
export type { OutputOf } from './schemas/schema.ts'
export type { BodySource, Exchange, RequestHeaders, TakeUpgrade } from './state/exchange.ts'
export { RequestState } from './state/request-state.ts'

export const loadSchemas = (): Promise<typeof import('./schemas/checked-handler.ts')> =>
  import('./schemas/checked-handler.ts')
