// For the other core packages. None of this is published.
export type { StaticOptions } from '@turnout/static'
export { ByteCollector } from './body/byte-collector.ts'
export { endedEarly } from './body/refusals.ts'
export { fillWithFile } from './reply/file-reply.ts'
export * from './reply/reply.ts'
export { answerWithValue } from './reply/returned-value.ts'
export { asksForWebSocket, type TakeUpgrade } from './reply/upgrade.ts'
export { isResponse } from './reply/web-response.ts'
export { compileTrust } from './request/client.ts'
export { DEFAULT_LIMITS } from './request/limits.ts'
export { stateOf } from './request/request-reader.ts'
export { encodePath } from './request/url-encoding.ts'
export type { Constraints, NoValue, ResponseSchemas } from './route.ts'
export {
  check,
  emptyBody,
  invalidRequest,
  isPending,
  type OutputOf,
  type SchemaResult,
  validatorOf,
} from './schemas/schema.ts'
export type { LiteralPart, ParamPart } from './segment.ts'
export type { Site, Surroundings, UrlOptions } from './state/app-runtime.ts'
export type { BodySource, Exchange, RequestHeaders } from './state/exchange.ts'
export { RequestState } from './state/request-state.ts'
