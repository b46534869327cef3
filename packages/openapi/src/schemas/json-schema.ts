import type { Schema } from '@turnout/app'
import type { JsonSchema } from '../document.ts'
import { libraryOptionsFor, type Use } from './library-options.ts'
import { defineNamedParts } from './nodes.ts'

/** A request is described by what its schema takes, and a reply by what its schema gives. */
type Side = 'input' | 'output'

type Converter = Record<
  Side,
  (options: { target: string; libraryOptions?: object | undefined }) => JsonSchema
>

/** The schema as JSON carries it. `onGap` hears of each part that is left open. Throws if none can be described. */
export async function toJsonSchema(
  schema: Schema,
  use: Use,
  onGap: (reason: string) => void,
): Promise<JsonSchema> {
  const converter = await converterOf(schema)
  const { vendor } = schema['~standard']
  const side = use === 'reply' ? 'output' : 'input'
  const libraryOptions = libraryOptionsFor(vendor, use, onGap)
  // A copy, since a library may cache its result.
  const { $schema, ...converted } = JSON.parse(
    JSON.stringify(converter[side]({ target: 'draft-2020-12', libraryOptions })),
  )
  return vendor === 'valibot' ? defineNamedParts(converted) : converted
}

async function converterOf(schema: Schema): Promise<Converter> {
  const { vendor, jsonSchema } = schema['~standard'] as { vendor: string; jsonSchema?: Converter }
  if (jsonSchema) return jsonSchema
  if (vendor === 'valibot') {
    const { toStandardJsonSchema } = await importValibotConverter()
    return toStandardJsonSchema(schema as never)['~standard'].jsonSchema as Converter
  }
  throw new Error(
    vendor === 'zod'
      ? "zod/mini and zod 3 give no JSON Schema; import { z } from 'zod', version 4.2 or later"
      : `${vendor} does not offer Standard JSON Schema`,
  )
}

async function importValibotConverter(): Promise<typeof import('@valibot/to-json-schema')> {
  try {
    return await import('@valibot/to-json-schema')
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw cause
    throw new Error('valibot needs a converter. Install it with: npm install @valibot/to-json-schema', {
      cause,
    })
  }
}
