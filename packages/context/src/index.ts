export { HttpError, type HttpErrorOptions } from './http-error.ts'
export type { Limits } from './limits.ts'
export type { LiteralPart, ParamPart, Segment } from './segment.ts'
