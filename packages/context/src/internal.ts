// For the other core packages. None of this is published.
export type { StaticOptions } from '@turnout/static'
export { ByteCollector } from './body/byte-collector.ts'
export { endedEarly } from './body/refusals.ts'
export { compileTrust } from './client.ts'
export type { BodySource, Exchange, RequestHeaders } from './exchange.ts'
export { fillWithFile } from './file-reply.ts'
export { DEFAULT_LIMITS } from './limits.ts'
export * from './reply.ts'
export { stateOf } from './request-reader.ts'
export { RequestState } from './request-state.ts'
export { answerWithValue } from './returned-value.ts'
export type { Constraints, NoValue, ResponseSchemas } from './route.ts'
export {
  check,
  emptyBody,
  invalidRequest,
  isPending,
  type OutputOf,
  type SchemaResult,
  validatorOf,
} from './schema.ts'
export type { LiteralPart, ParamPart } from './segment.ts'
export type { Site, Surroundings, UrlOptions } from './site.ts'
export { asksForWebSocket, type TakeUpgrade } from './upgrade.ts'
export { encodePath } from './url-encoding.ts'
export { isResponse } from './web-response.ts'
