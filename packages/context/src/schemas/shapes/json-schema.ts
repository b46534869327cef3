import { intersect } from './combine.ts'
import {
  ANYTHING,
  anyName,
  literals,
  namesOf,
  type ObjectVariant,
  opaque,
  Shape,
  type Side,
  type Variant,
} from './shape.ts'

/** A JSON Schema, draft 2020-12, with marks of our own for what that cannot say. */
export interface JsonNode {
  $ref?: string
  $defs?: Record<string, Part>
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  default?: unknown
  format?: string
  pattern?: string
  minLength?: number
  maxLength?: number
  properties?: Record<string, Part>
  required?: string[]
  patternProperties?: Record<string, Part>
  additionalProperties?: Part
  propertyNames?: Part
  prefixItems?: Part[]
  items?: Part
  anyOf?: Part[]
  oneOf?: Part[]
  allOf?: Part[]
  not?: Part
  /** The place, among the stand-ins, of the variants that this node means. */
  'x-stand-in'?: number
  'x-converted'?: boolean
  'x-spells-value'?: boolean
}

type Part = JsonNode | boolean

/** Libraries copy their JSON, so a node refers to what JSON cannot hold by a number. */
export class StandIns {
  readonly list: (() => readonly Variant[])[] = []

  for(make: () => readonly Variant[]): JsonNode {
    return { 'x-stand-in': this.list.push(make) - 1 }
  }
}

const UNFOLLOWED = ['if', 'dependentSchemas', 'unevaluatedProperties', 'unevaluatedItems', '$dynamicRef']
const DATE_FORMATS = new Set<unknown>(['date', 'date-time', 'time', 'duration'])

export function readJsonSchema(root: JsonNode, side: Side, standIns: StandIns): readonly Variant[] {
  const shapes = new Map<Part, Shape>([[true, ANYTHING]])

  function shapeOf(part: Part): Shape {
    if (!shapes.has(part)) shapes.set(part, new Shape(() => (part ? marked(part as JsonNode) : [])))
    return shapes.get(part) as Shape
  }

  function marked(node: JsonNode): readonly Variant[] {
    const variants = variantsOf(node)
    const { 'x-converted': isConverted, 'x-spells-value': spellsValue } = node
    if (!isConverted && !spellsValue) return variants
    return variants.map((variant) => ({
      ...variant,
      ...(isConverted ? { isConverted } : { spellsValue: true }),
    }))
  }

  function variantsOf(node: JsonNode): readonly Variant[] {
    const standIn = standIns.list[node['x-stand-in'] ?? -1]
    if (standIn) return standIn()
    const keyword = UNFOLLOWED.find((name) => name in node)
    if (keyword) return opaque(`the keyword ${keyword}`)
    if (node.not !== undefined && shapeOf(node.not).has('any')) return []
    const unions = [node.anyOf, node.oneOf].filter((options) => options !== undefined)
    return intersect([
      ownVariants(node),
      ...(node.$ref === undefined ? [] : [referredTo(node.$ref)]),
      ...unions.map((options) => options.flatMap((option) => shapeOf(option).variants)),
      ...(node.allOf ?? []).map((part) => shapeOf(part).variants),
    ])
  }

  function referredTo(reference: string): readonly Variant[] {
    const [start, ...steps] = reference.split('/')
    const target = steps.reduce<unknown>(stepInto, start === '#' ? root : undefined)
    return target === undefined ? opaque(`the reference ${reference}`) : shapeOf(target as Part).variants
  }

  function ownVariants(node: JsonNode): readonly Variant[] {
    if ('const' in node || node.enum) {
      const values = node.enum ?? [node.const]
      const holdsObject = values.some((value) => typeof value === 'object' && value !== null)
      return holdsObject ? ANYTHING.variants : literals(values)
    }
    const isText = node.pattern !== undefined
    const implied = node.properties ? 'object' : node.items ? 'array' : isText ? 'string' : 'any'
    return [node.type ?? implied].flat().map((type): Variant => {
      if (type === 'object') return objectOf(node)
      if (type === 'string')
        return { kind: type, tests: testsOf(node), spellsValue: DATE_FORMATS.has(node.format) }
      if (type === 'number' || type === 'integer') return { kind: 'number' }
      if (type !== 'array') return { kind: type === 'boolean' || type === 'null' ? type : 'any' }
      const rest = node.items ?? !node.prefixItems
      return {
        kind: 'list',
        items: (node.prefixItems ?? []).map(shapeOf),
        rest: rest ? shapeOf(rest) : undefined,
      }
    })
  }

  function objectOf(node: JsonNode): ObjectVariant {
    const { properties, required = [], patternProperties, propertyNames } = node
    const members = Object.entries(properties ?? {}).map(([name, part]) => {
      const hasDefault = side === 'input' && typeof part === 'object' && 'default' in part
      return [name, { shape: shapeOf(part), isRequired: required.includes(name) && !hasDefault }] as const
    })
    const others = Object.entries(patternProperties ?? {}).map(([pattern, part]) => ({
      takes: matcherOf(pattern),
      shape: shapeOf(part),
    }))
    // An object that lists no names at all is declared to have any.
    const rest = node.additionalProperties ?? !(properties || patternProperties)
    if (rest)
      others.push({ takes: propertyNames ? namesOf(shapeOf(propertyNames)) : anyName, shape: shapeOf(rest) })
    const isClosed = node.additionalProperties === false || propertyNames !== undefined
    return { kind: 'object', members: new Map(members), others, isClosed }
  }

  return shapeOf(root).variants
}

/** One step of a JSON Pointer, which libraries percent-encode or not. */
function stepInto(holder: unknown, step: string): unknown {
  const name = step.replaceAll('~1', '/').replaceAll('~0', '~')
  const members = Object(holder)
  return members[name] ?? Object.entries(members).find(([key]) => encodeURIComponent(key) === name)?.[1]
}

function testsOf({ pattern, minLength = 0, maxLength = Number.POSITIVE_INFINITY }: JsonNode) {
  const fitsLength = (text: string) => text.length >= minLength && text.length <= maxLength
  return pattern === undefined ? [fitsLength] : [fitsLength, matcherOf(pattern)]
}

/** A pattern has lost its flags, and only its escapes tell whether it had `u`. */
function matcherOf(pattern: string): (text: string) => boolean {
  try {
    const expression = new RegExp(pattern, /\\[pPu]\{/.test(pattern) ? 'u' : '')
    return (text) => expression.test(text)
  } catch {
    return anyName
  }
}
