import type { Route, Schema } from '@turnout/app'
import { BOOLEAN, checkOptions, isRecord, type Rule, STRING } from '@turnout/options'
import { listOf, recordOf, SCHEMA, SECURITY } from './rules.ts'

/** Scheme names with the scopes that each needs. One entry of the list must be met. */
export type Security = readonly Readonly<Record<string, readonly string[]>>[]

/** A file field of a multipart form. */
export interface UploadField {
  multiple?: boolean
  optional?: boolean
  description?: string
}

export interface ResponseMeta {
  description?: string
  /** The media type, such as `application/pdf` or `text/event-stream`. */
  type?: string
  /** For an event stream, the JSON in each event's `data`. The route's option `events` also types and filters it. */
  event?: Schema
}

/** What a route's `meta` tells the document. A group hands each entry down. */
export interface OpenApiMeta {
  summary?: string
  /** Markdown. */
  description?: string
  tags?: readonly string[]
  /** `[]` makes a route public where the document has a default. */
  security?: Security
  deprecated?: boolean
  /** Leaves the route out. */
  hidden?: boolean
  /** File fields by name. They are described, not checked. */
  uploads?: Readonly<Record<string, UploadField>>
  /** The media types of the request's body, where they are not JSON and forms: `['image/png']`. */
  bodyTypes?: readonly string[]
  /** Replies by status. A string is a description. */
  responses?: Readonly<Record<number, string | ResponseMeta>>
}

declare module '@turnout/app' {
  interface RouteMeta extends OpenApiMeta {}
}

const isMediaType = (type: unknown): boolean => /^[\w*.+-]+\/[\w*.+-]+(;|$)/.test(String(type))

const UPLOAD_RULES = { multiple: BOOLEAN, optional: BOOLEAN, description: STRING }
const RESPONSE_RULES: Record<string, Rule> = {
  description: STRING,
  type: ['a media type, such as application/pdf', isMediaType],
  event: SCHEMA,
}

const RULES: Record<keyof OpenApiMeta, Rule> = {
  summary: STRING,
  description: STRING,
  tags: ['a list of strings', listOf(STRING[1])],
  security: SECURITY,
  deprecated: BOOLEAN,
  hidden: BOOLEAN,
  uploads: ['file fields by name, such as { photo: {} }', recordOf(isRecord)],
  bodyTypes: ["a list of media types, such as ['image/png']", listOf(isMediaType)],
  responses: [
    "replies by status, such as { 204: 'Deleted' }",
    recordOf((reply, status) => /^[1-5]\d\d$/.test(status) && (typeof reply === 'string' || isRecord(reply))),
  ],
}

export function labelOf({ methods, pattern }: Route): string {
  return `${methods.join('|')} ${pattern}`
}

/** Throws on an entry of ours that is unfit. The others belong to other packages. */
export function metaOf(route: Route): OpenApiMeta {
  const owner = `The meta of ${labelOf(route)}`
  const meta: OpenApiMeta = Object.fromEntries(Object.keys(RULES).map((name) => [name, route.meta[name]]))
  checkOptions(owner, meta, RULES)
  for (const [name, field] of Object.entries(meta.uploads ?? {}))
    checkOptions(`${owner}, in its upload '${name}',`, field, UPLOAD_RULES)
  for (const [status, reply] of Object.entries(meta.responses ?? {})) {
    if (typeof reply !== 'string') checkOptions(`${owner}, in its response ${status},`, reply, RESPONSE_RULES)
  }
  return meta
}
