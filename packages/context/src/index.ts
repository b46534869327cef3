export type { Upload } from './body/upload.ts'
export type { Fields } from './body/urlencoded.ts'
export type { Context } from './context.ts'
export type { CookieOptions } from './cookies.ts'
export type { ServerEvent } from './events.ts'
export type { FileOptions } from './file-reply.ts'
export { type Html, html } from './html.ts'
export { HttpError, type HttpErrorOptions } from './http-error.ts'
export { type Key, key } from './key.ts'
export type { Limits } from './limits.ts'
export type { Reply } from './reply.ts'
export type {
  ErrorHandler,
  GroupOptions,
  Handler,
  Hook,
  Middleware,
  Next,
  Route,
  RouteMeta,
  RouteOptions,
} from './route.ts'
export type { Fault, Schema } from './schema.ts'
export type { Segment } from './segment.ts'
export type { AppConfig, RunningApp } from './site.ts'
