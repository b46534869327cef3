import type { Schema } from '@turnout/app'
import { checkOptions, isRecord, type Rule, STRING } from '@turnout/options'
import type { Security } from './meta.ts'
import { listOf, recordOf, SCHEMA, SECURITY } from './rules.ts'

export interface OpenApiOptions {
  title: string
  /** The version of your API. */
  version: string
  /** Markdown. */
  description?: string
  /** By default, the App's `origin` and `base`. */
  servers?: readonly { url: string; description?: string }[]
  /** OpenAPI's Security Scheme Objects, by name: `{ bearer: { type: 'http', scheme: 'bearer' } }`. */
  securitySchemes?: Readonly<Record<string, { readonly type: string; readonly [member: string]: unknown }>>
  /** For the routes whose `meta` has none. */
  security?: Security
  /** Describes tags, and puts them in order. */
  tags?: readonly { name: string; description?: string }[]
  /** The JSON of every error reply, where `onError` sends another form than a problem document. */
  errors?: Schema
}

const has = (member: string) => (value: unknown) => isRecord(value) && typeof value[member] === 'string'

const RULES: Record<keyof OpenApiOptions, Rule> = {
  title: STRING,
  version: STRING,
  description: STRING,
  servers: ["a list such as [{ url: 'https://example.com' }]", listOf(has('url'))],
  securitySchemes: [
    "schemes by name, such as { bearer: { type: 'http', scheme: 'bearer' } }",
    recordOf(has('type')),
  ],
  security: SECURITY,
  tags: ["a list such as [{ name: 'Notes' }]", listOf(has('name'))],
  errors: SCHEMA,
}

export function checkOpenApiOptions(owner: string, options: OpenApiOptions): void {
  if (!isRecord(options) || options.title === undefined || options.version === undefined)
    throw new TypeError(`${owner} needs the options title and version.`)
  checkOptions(owner, options, RULES)
  checkSchemes(owner, options.security, options)
}

export function checkSchemes(owner: string, security: Security | undefined, options: OpenApiOptions): void {
  for (const name of (security ?? []).flatMap(Object.keys)) {
    if (!Object.hasOwn(options.securitySchemes ?? {}, name))
      throw new TypeError(
        `${owner} names the security scheme '${name}'. Add it to the option securitySchemes.`,
      )
  }
}
