import type { Schema } from './schemas/schema.ts'

export type AnyParams = Record<string, unknown>

/** Runs the rest of the chain, and rejects with what was thrown there. */
export type Next = () => Promise<void>

// biome-ignore lint/suspicious/noConfusingVoidType: a bare `void` would let a middleware return anything
export type NoValue = void | undefined | { readonly '~context': true } | Response

/** What packages and apps say about a route. Augment it to type your own entries. */
export interface RouteMeta {
  [name: string]: unknown
}

export type Constraints<Params = Record<string, never>> = {
  readonly [Name in keyof Params]?: RegExp | ((value: Exclude<Params[Name], undefined>) => boolean)
}

export type ResponseSchemas = Schema | { readonly [status: number]: Schema }

export type EventSchemas = Schema | { readonly [event: string]: Schema }

export interface UrlOptions {
  /** Starts the URL with the app's `origin`. */
  absolute?: boolean
}
