import { isRecord } from '@turnout/options'
import type { JsonSchema } from '../document.ts'

/** Their values are data, in which a `$ref` is only a name. */
const DATA_KEYWORDS = new Set(['const', 'default', 'enum', 'example', 'examples'])
/** Their keys are names, which may be spelled like any keyword. */
const MAP_KEYWORDS = new Set(['properties', 'patternProperties', 'dependentSchemas', '$defs'])

/** A copy in which `change` has had each schema, the inner ones first. */
export function mapNodes(schema: JsonSchema, change: (node: JsonSchema) => JsonSchema): JsonSchema {
  const mapEntries = (record: object, map: (value: unknown, key: string) => unknown) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]))
  const visit = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(visit)
    if (!isRecord(node)) return node
    return change(
      mapEntries(node, (value, keyword) => {
        if (MAP_KEYWORDS.has(keyword) && isRecord(value)) return mapEntries(value, visit)
        return DATA_KEYWORDS.has(keyword) ? value : visit(value)
      }),
    )
  }
  return visit(schema) as JsonSchema
}

/** Makes a definition of each part that has an `id`, as valibot's `metadata` leaves one. */
export function defineNamedParts(schema: JsonSchema): JsonSchema {
  const named = new Map<string, JsonSchema>()
  const { $defs, ...root } = mapNodes(schema, (node) => {
    const { id, default: fallback, $defs: inner, ...part } = node
    if (typeof id !== 'string' || JSON.stringify(named.get(id) ?? part) !== JSON.stringify(part)) return node
    named.set(id, part)
    const reference = { $ref: `#/$defs/${id.replaceAll('~', '~0').replaceAll('/', '~1')}` }
    return {
      ...reference,
      ...('default' in node && { default: fallback }),
      ...(isRecord(inner) && { $defs: inner }),
    }
  })
  return { ...root, $defs: { ...Object($defs), ...Object.fromEntries(named) } }
}
