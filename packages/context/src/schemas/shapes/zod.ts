import type { Schema } from '../schema.ts'
import type { JsonNode, StandIns } from './json-schema.ts'
import { ANYTHING, literals, namesOf, opaque, type Shape, type Side, type Variant } from './shape.ts'

interface ZodSchema extends Schema {
  readonly _zod: { readonly def: Definition }
}

/** Each type has some of these. */
interface Definition {
  type: string
  coerce?: boolean
  pattern?: RegExp
  checks?: ZodSchema[]
  values: unknown[]
  in: ZodSchema
  out: ZodSchema
  keyType: ZodSchema
  valueType: ZodSchema
}

const SPELLED = new Set(['number', 'boolean', 'date', 'bigint'])
const OPAQUE = new Set(['custom', 'function', 'symbol', 'transform'])

/** Options for zod's JSON Schema, with which it marks what it would leave open or refuse. */
export function zodOptions(side: Side, standIns: StandIns, shapeOf: (schema: Schema) => Shape): object {
  function variantsOf(definition: Definition): readonly Variant[] | undefined {
    const { type, coerce, values, keyType, valueType } = definition
    if (type === 'date') return [{ kind: type, spellsValue: coerce === true }]
    if (type === 'bigint') return [{ kind: type }]
    if (type === 'nan') return [{ kind: 'number' }]
    if (type === 'undefined' || type === 'void') return [{ kind: 'undefined' }]
    if (type === 'literal') return literals(values)
    if (type === 'set') return [{ kind: 'list', items: [], rest: shapeOf(valueType), isSet: true }]
    if (type === 'map') {
      const others = [{ takes: namesOf(shapeOf(keyType)), shape: shapeOf(valueType) }]
      return [{ kind: 'object', members: new Map(), others, isClosed: true, isMap: true }]
    }
    if (OPAQUE.has(type)) return opaque(type === 'transform' ? 'a transformation' : `the type ${type}`)
    // zod describes z.preprocess by what comes after it, but its function expects what was sent.
    const isPreprocessed = side === 'input' && type === 'pipe' && typeOf(definition.in) === 'transform'
    return isPreprocessed ? ANYTHING.variants : undefined
  }

  function override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: JsonNode }): void {
    const definition = zodSchema._zod.def
    const variants = variantsOf(definition)
    if (variants)
      Object.assign(
        jsonSchema,
        standIns.for(() => variants),
      )
    else if (definition.type === 'pipe' && side === 'output') {
      jsonSchema['x-converted'] = true
      // Its own `meta` has said what the transformation gives.
      if (jsonSchema.type && typeOf(definition.out) === 'transform') delete jsonSchema['x-stand-in']
    } else if (definition.type === 'pipe' && readsValue(zodSchema)) jsonSchema['x-spells-value'] = true
    if (definition.type === 'custom' && jsonSchema.type) delete jsonSchema['x-stand-in']
    // Only its presence matters, and a bigint could not be copied.
    if ('default' in jsonSchema) jsonSchema.default = true
    const patterns = [zodSchema, ...(definition.checks ?? [])].map(({ _zod }) => _zod.def.pattern)
    if (patterns.some((pattern) => /[imsv]/.test(pattern?.flags ?? ''))) {
      delete jsonSchema.pattern
      delete jsonSchema.allOf
    }
  }

  return { unrepresentable: 'any', override }
}

function typeOf(schema: ZodSchema): string {
  return schema._zod.def.type
}

/** As `z.stringbool()` and `z.string().pipe(z.coerce.number())` do. */
function readsValue(pipe: ZodSchema): boolean {
  const { in: from, out } = pipe._zod.def
  if (typeOf(from) !== 'string' || !SPELLED.has(typeOf(out))) return false
  if (out._zod.def.coerce) return typeOf(out) !== 'boolean'
  // One that gives a blank a meaning of its own keeps it. A codec that throws gives a promise.
  const result = pipe['~standard'].validate('')
  if (result instanceof Promise) result.catch(() => {})
  return 'issues' in result
}
