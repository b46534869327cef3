import type { SchemaIssue } from './schema-issues.ts'

export type SchemaResult<Output = unknown> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }

/** A Standard Schema, as zod, valibot and arktype make them. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined
  }
}

/** Reads the one member, which is cheaper for the type checker than matching a library's whole schema type. */
export type OutputOf<Given> = Given extends Schema
  ? NonNullable<Given['~standard']['types']>['output']
  : never

/** One entry in the `errors` of a 422 reply. */
export interface Fault {
  in: 'body' | 'query' | 'header'
  path: (string | number)[]
  message: string
}

export type FieldsResult<Output> =
  { readonly value: Output; readonly faults?: undefined } | { readonly faults: Omit<Fault, 'in'>[] }

/** What a `response` or `events` schema does besides typing and documenting: nothing, filter, or filter and validate. */
export type ResponsesMode = 'describe' | 'filter' | 'check'
