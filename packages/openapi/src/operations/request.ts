import type { Schema } from '@turnout/app'
import type { JsonSchema, Operation, Parameter } from '../document.ts'
import type { OpenApiMeta } from '../meta.ts'
import type { Describer } from './describer.ts'

const FILE: JsonSchema = { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' }

export async function describeQuery(query: Schema | undefined, describer: Describer): Promise<Parameter[]> {
  if (!query) return []
  const described = await describer.describe(query, 'input', 'query')
  const fields = fieldsOf(described, describer)
  if (!fields) {
    if (Object.keys(described).length === 0) return []
    // A union or a record. This is OpenAPI's way to say that an object's members are the query.
    return [{ name: 'query', in: 'query', required: false, style: 'form', explode: true, schema: described }]
  }
  return Object.entries(fields.properties).map(([name, field]) => {
    const isNested = describer.components.resolve(field.items ?? field).type === 'object'
    if (isNested) describer.gaps.add(`its query has the object '${name}', which no query can hold`)
    const { description, deprecated } = field
    return {
      name,
      in: 'query',
      required: fields.required.includes(name),
      description: description as string | undefined,
      deprecated,
      schema: isNested ? {} : field,
    }
  })
}

export async function describeBody(
  body: Schema | undefined,
  uploads: OpenApiMeta['uploads'],
  describer: Describer,
): Promise<Operation['requestBody']> {
  const schema = body && (await describer.describe(body, 'input', 'body'))
  const fields = schema && fieldsOf(schema, describer)
  for (const [name, field] of Object.entries(fields?.properties ?? {})) {
    if ((field.items ?? field).format === 'binary')
      describer.gaps.add(
        `its body schema asks for the file '${name}', but sees text fields only: use meta.uploads`,
      )
  }
  const required = body !== undefined && !(await takesNothing(body))
  const files = Object.entries(uploads ?? {})
  if (files.length === 0) return schema && { required, content: { 'application/json': { schema } } }

  const neededFiles = files.filter(([, { optional }]) => !optional).map(([name]) => name)
  const fileSchemas = files.map(([name, { multiple, description }]) => [
    name,
    { ...(multiple ? { type: 'array', items: FILE } : FILE), description },
  ])
  const form: JsonSchema = {
    type: 'object',
    properties: { ...fields?.properties, ...Object.fromEntries(fileSchemas) },
    required: [...new Set([...(fields?.required ?? []), ...neededFiles])],
  }
  if (schema && !fields && Object.keys(schema).length > 0)
    describer.gaps.add("its body schema is not a plain object, so the form's text fields are left out")
  return {
    required: required || neededFiles.length > 0,
    content: { 'multipart/form-data': { schema: form } },
  }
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
