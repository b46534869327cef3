export type { Upload } from './body/multipart/upload.ts'
export type { Fields } from './body/urlencoded.ts'
export type {
  AppConfig,
  Context,
  ErrorHandler,
  GroupOptions,
  Handler,
  Hook,
  Middleware,
  Route,
  RouteOptions,
  RunningApp,
} from './context.ts'
export { type Key, key } from './context-key.ts'
export { HttpError, type HttpErrorOptions } from './http-error.ts'
export type { Segment } from './pattern-segment.ts'
export type { ServerEvent } from './reply/events.ts'
export type { FileOptions } from './reply/file-reply.ts'
export { type Html, html } from './reply/html.ts'
export type { Reply } from './reply/reply.ts'
export type { CookieOptions } from './request/cookies.ts'
export type { Limits } from './request/limits.ts'
export type { Next, RouteMeta } from './route.ts'
export type { Fault, Schema } from './schemas/schema.ts'
export { validateFields } from './schemas/validate-fields.ts'
