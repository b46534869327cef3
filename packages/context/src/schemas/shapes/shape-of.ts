import type { Schema } from '../schema.ts'
import { arktypeJson } from './arktype.ts'
import { type JsonNode, readJsonSchema, StandIns } from './json-schema.ts'
import { opaque, Shape, type Side, type Variant } from './shape.ts'
import { readValibot, type ValibotPart } from './valibot.ts'
import { zodOptions } from './zod.ts'

type Converter = Record<Side, (options: { target: string; libraryOptions: object | undefined }) => JsonNode>

const shapes = { input: new WeakMap<object, Shape>(), output: new WeakMap<object, Shape>() }

/** Never throws: a schema that cannot tell its shape has an opaque one. */
export function shapeOf(schema: object, side: Side): Shape {
  let shape = shapes[side].get(schema)
  if (!shape) {
    shape = new Shape(() => {
      try {
        return variantsOf(schema as Schema, side)
      } catch (error) {
        return opaque(`no JSON Schema (${error instanceof Error ? error.message : error})`)
      }
    })
    shapes[side].set(schema, shape)
  }
  return shape
}

function variantsOf(schema: Schema, side: Side): readonly Variant[] {
  const within = (part: object) => shapeOf(part, side)
  const { vendor, jsonSchema } = schema['~standard'] as { vendor: string; jsonSchema?: Converter }
  if (vendor === 'valibot' && 'kind' in schema)
    return readValibot(schema as unknown as ValibotPart, side, within)
  if (!jsonSchema) {
    return opaque(
      `no JSON Schema, which ${vendor === 'zod' ? 'zod/mini and zod before 4.2 do' : `${vendor} does`} not give`,
    )
  }
  const standIns = new StandIns()
  const convert = (which: Side, libraryOptions?: object) =>
    jsonSchema[which]({ target: 'draft-2020-12', libraryOptions })
  const json =
    vendor === 'arktype'
      ? arktypeJson(convert, side, standIns)
      : convert(side, vendor === 'zod' ? zodOptions(side, standIns, within) : undefined)
  return readJsonSchema(json, side, standIns)
}
