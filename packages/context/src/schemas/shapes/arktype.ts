import type { JsonNode, StandIns } from './json-schema.ts'
import { ANYTHING, literals, opaque, type Side, type Variant } from './shape.ts'

/** What arktype tells of a part that JSON Schema cannot express. */
interface Unexpressed {
  code: string
  base: JsonNode
  domain?: string
  unit?: unknown
  proto?: { name: string }
}

const SPELLED = new Set<unknown>(['number', 'integer', 'boolean'])
const HOLDERS = ['$defs', 'properties', 'patternProperties', 'prefixItems', 'anyOf', 'oneOf'] as const

/** One side of an arktype schema, with marks. A morph shows only as a difference between the two sides. */
export function arktypeJson(
  convert: (side: Side, options: object) => JsonNode,
  side: Side,
  standIns: StandIns,
): JsonNode {
  // The same part has the same stand-in on both sides, and so is no difference.
  const known = new Map<unknown, JsonNode>()
  const standIn = (key: unknown, variants: readonly Variant[]): JsonNode => {
    if (!known.has(key))
      known.set(
        key,
        standIns.for(() => variants),
      )
    return known.get(key) as JsonNode
  }

  function describe({ code, base, domain, unit, proto }: Unexpressed): JsonNode {
    if (code === 'date' || unit instanceof Date) return standIn(Date, [{ kind: 'date' }])
    if (code === 'unit') return standIn(unit, literals([unit]))
    if (domain === 'bigint') return standIn(domain, [{ kind: 'bigint' }])
    if (code !== 'domain' && code !== 'proto' && code !== 'morph') return base
    const reason = code === 'morph' ? 'a transformation' : `the type ${domain ?? proto?.name}`
    return standIn(reason, opaque(reason))
  }

  function markMorphs(input: JsonNode, output: JsonNode): void {
    if (textOf(input) === textOf(output)) return
    const pairs = pairsOf(input, output)
    for (const [inner, outer] of pairs ?? []) markMorphs(inner, outer)
    if (pairs) return
    // What a morph gives is left open, unless it is piped into a type.
    if (countOpen(output) > countOpen(input))
      Object.assign(output, standIn('morph', opaque('a transformation')))
    output['x-converted'] = true
    // As 'string.numeric.parse' does. A morph that takes any string may have a use for a blank.
    if (input.pattern && SPELLED.has(output.type) && !new RegExp(input.pattern).test(''))
      input['x-spells-value'] = true
  }

  // arktype writes the type `object`, which takes every object and list, as one that has no members.
  const opened = (_: string, node: JsonNode | null) =>
    node?.type === 'object' && textOf(node).replace(',"properties":{}', '') === '{"type":"object"}'
      ? { ...node, ...standIn(Object, ANYTHING.variants) }
      : node
  const copyOf = (which: Side): JsonNode =>
    JSON.parse(JSON.stringify(convert(which, { fallback: { default: describe } })), opened)
  const sides = { input: copyOf('input'), output: copyOf('output') }
  markMorphs(sides.input, sides.output)
  return sides[side]
}

const REMARKS = new Set(['$schema', 'default', 'description', 'title', 'examples', 'deprecated'])

/** Without what is only said about the node. */
function textOf(node: JsonNode): string {
  return JSON.stringify(Object.fromEntries(Object.entries(node).filter(([keyword]) => !REMARKS.has(keyword))))
}

function countOpen(node: JsonNode): number {
  const parts = [...partsOf(node).values()]
  return parts.reduce((count, part) => count + countOpen(part), textOf(node) === '{}' ? 1 : 0)
}

/** The nodes directly within, by their places. */
function partsOf(node: JsonNode): Map<string, JsonNode> {
  const parts = HOLDERS.flatMap((holder) =>
    Object.entries(node[holder] ?? {}).map(([name, part]): [string, unknown] => [`${holder} ${name}`, part]),
  )
  parts.push(['items', node.items], ['others', node.additionalProperties])
  return new Map(parts.filter(([, part]) => typeof part === 'object')) as Map<string, JsonNode>
}

/** Undefined unless the two are built alike. The options of a union may have changed places, unless one of two is null. */
function pairsOf(input: JsonNode, output: JsonNode): [JsonNode, JsonNode][] | undefined {
  const isNullable = ({ anyOf }: JsonNode) => anyOf?.length === 2 && (anyOf[1] as JsonNode).type === 'null'
  if ((input.anyOf || input.oneOf) && !(isNullable(input) && isNullable(output))) return undefined
  const inner = partsOf(input)
  const outer = partsOf(output)
  if (inner.size === 0 || inner.size !== outer.size || ![...inner.keys()].every((place) => outer.has(place)))
    return undefined
  return [...inner].map(([place, part]) => [part, outer.get(place) as JsonNode])
}
