/** A JSON Schema, draft 2020-12. */
export interface JsonSchema {
  $ref?: string
  type?: string | string[]
  properties?: Record<string, JsonSchema>
  required?: string[]
  items?: JsonSchema
  [keyword: string]: unknown
}

export interface Parameter {
  name: string
  in: 'path' | 'query' | 'header'
  required: boolean
  description?: string | undefined
  schema: JsonSchema
  [member: string]: unknown
}

/** By media type. */
export type Content = Record<string, { schema?: JsonSchema; [extension: string]: unknown }>

export interface Operation {
  operationId?: string | undefined
  parameters?: Parameter[] | undefined
  requestBody?: { required: boolean; content: Content } | undefined
  responses: Record<string, { description: string; content?: Content | undefined }>
  [member: string]: unknown
}

/** An OpenAPI 3.1 document. It is plain JSON, and yours to change. */
export interface OpenApiDocument {
  openapi: '3.1.0'
  info: { title: string; version: string; [member: string]: unknown }
  /** Operations by path, then by method in lower case. */
  paths: Record<string, Record<string, Operation>>
  components: { schemas: Record<string, JsonSchema>; [member: string]: unknown }
  [member: string]: unknown
}
