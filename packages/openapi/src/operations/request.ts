import type { Schema } from '@turnout/app'
import type { Content, JsonSchema, Operation, Parameter } from '../document.ts'
import type { OpenApiMeta } from '../meta.ts'
import type { Describer } from './describer.ts'
import { isJson, schemaOfMediaType } from './media-types.ts'

const FILE: JsonSchema = { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' }
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'
/** As `filter[name]=Ann`. */
const NESTED = { style: 'deepObject', explode: true }

export async function describeParameters(
  schema: Schema | undefined,
  place: 'query' | 'header',
  describer: Describer,
): Promise<Parameter[]> {
  if (!schema) return []
  const described = await describer.describe(schema, 'text', place === 'header' ? 'headers schema' : place)
  const fields = fieldsOf(described, describer)
  if (!fields) {
    if (Object.keys(described).length === 0) return []
    // A union or a record. This is OpenAPI's way to say that an object's members are the query.
    if (place === 'query')
      return [
        { name: 'query', in: 'query', required: false, style: 'form', explode: true, schema: described },
      ]
    describer.gaps.add('its headers schema is not a plain object, and is left out')
    return []
  }
  return Object.entries(fields.properties).map(([name, field]) => ({
    name,
    in: place,
    required: fields.required.includes(name),
    description: field.description as string | undefined,
    deprecated: field.deprecated,
    ...(place === 'query' && isNested(field, describer) && NESTED),
    schema: field,
  }))
}

export async function describeBody(
  body: Schema | undefined,
  { uploads = {}, bodyTypes }: OpenApiMeta,
  describer: Describer,
): Promise<Operation['requestBody']> {
  const files = Object.entries(uploads)
  const takesJson = bodyTypes ? bodyTypes.some(isJson) : files.length === 0
  const takesFields =
    takesJson || (bodyTypes ?? [MULTIPART]).some((type) => type === FORM || type === MULTIPART)
  const schema =
    body && takesFields ? await describer.describe(body, takesJson ? 'json' : 'text', 'body') : undefined
  const fields = schema && fieldsOf(schema, describer)
  const properties = Object.entries(fields?.properties ?? {})
  for (const [name, field] of properties) {
    if ((field.items ?? field).format === 'binary')
      describer.gaps.add(
        `its body schema asks for the file '${name}', but sees text fields only: use meta.uploads`,
      )
  }
  const nested = properties.filter(([, field]) => isNested(field, describer)).map(([name]) => [name, NESTED])
  const encoding = nested.length > 0 ? Object.fromEntries(nested) : undefined

  const neededFiles = files.filter(([, { optional }]) => !optional).map(([name]) => name)
  const fileSchemas = files.map(([name, { multiple, description }]) => [
    name,
    { ...(multiple ? { type: 'array', items: FILE } : FILE), description },
  ])
  const withFiles: JsonSchema = {
    type: 'object',
    properties: { ...fields?.properties, ...Object.fromEntries(fileSchemas) },
    required: [...new Set([...(fields?.required ?? []), ...neededFiles])],
  }
  if (files.length > 0 && schema && !fields && Object.keys(schema).length > 0)
    describer.gaps.add("its body schema is not a plain object, so the form's text fields are left out")

  const contentOf = (type: string): Content[string] => {
    if (type === MULTIPART && files.length > 0) return { schema: withFiles, encoding }
    if (type === FORM || type === MULTIPART) return { schema: schema ?? { type: 'object' }, encoding }
    return { schema: (isJson(type) && schema) || schemaOfMediaType(type) }
  }
  const types = bodyTypes ?? (files.length > 0 ? [MULTIPART] : usualTypes(schema, describer))
  if (types.length === 0) return undefined
  const required = neededFiles.length > 0 || (body ? !(await takesNothing(body)) : bodyTypes !== undefined)
  return { required, content: Object.fromEntries(types.map((type) => [type, contentOf(type)])) }
}

/** JSON comes first, as generators that choose take the first. A form can only bring an object. */
function usualTypes(schema: JsonSchema | undefined, describer: Describer): string[] {
  if (!schema) return []
  const takesForms = optionsOf(schema, describer).some(({ type }) => type === 'object')
  return takesForms ? ['application/json', FORM] : ['application/json']
}

/** The parts of a union or an intersection, or else the schema itself. */
function optionsOf(
  schema: JsonSchema,
  describer: Describer,
  seen: Set<JsonSchema> = new Set(),
): JsonSchema[] {
  const resolved = describer.components.resolve(schema)
  if (seen.has(resolved)) return []
  seen.add(resolved)
  const parts = resolved.anyOf ?? resolved.oneOf ?? resolved.allOf
  return Array.isArray(parts) && !resolved.type
    ? parts.flatMap((part) => optionsOf(part, describer, seen))
    : [resolved]
}

/** Whether a field needs brackets: an object, or a list of objects or lists. */
function isNested(field: JsonSchema, describer: Describer): boolean {
  return optionsOf(field, describer).some(
    ({ type, items }) =>
      type === 'object' ||
      optionsOf(items || {}, describer).some((item) => item.type === 'object' || item.type === 'array'),
  )
}

interface ObjectFields {
  properties: Record<string, JsonSchema>
  required: string[]
}

/** Undefined unless the schema is an object with named members, or an intersection of such. */
function fieldsOf(described: JsonSchema, describer: Describer): ObjectFields | undefined {
  const { properties, required = [], allOf } = describer.components.resolve(described)
  if (properties) return { properties, required }
  if (!Array.isArray(allOf)) return undefined
  const parts = allOf.map((part) => fieldsOf(part, describer))
  if (!parts.every((part) => part !== undefined)) return undefined
  return {
    properties: Object.assign({}, ...parts.map((part) => part.properties)),
    required: parts.flatMap((part) => part.required),
  }
}

/** JSON Schema cannot say "or nothing", so the schema itself is asked. */
async function takesNothing(schema: Schema): Promise<boolean> {
  try {
    return !(await schema['~standard'].validate(undefined)).issues
  } catch {
    return false
  }
}
