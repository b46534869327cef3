import { isRecord } from '@turnout/options'
import type { JsonSchema } from '../document.ts'

const HOME = '#/components/schemas/'
const LOCAL = /^#\/\$defs\/([^/]+)(.*)$/

/** Their values are data, in which a `$ref` is only a name. */
const DATA_KEYWORDS = new Set(['const', 'default', 'enum', 'example', 'examples'])
/** Their keys are names, which may be spelled like any keyword. */
const MAP_KEYWORDS = new Set(['properties', 'patternProperties', 'dependentSchemas'])

/** The document's named schemas. A library's `#/$defs` references would point nowhere once inside a document. */
export class Components {
  readonly schemas: Record<string, JsonSchema> = Object.create(null)

  /** Moves a schema's definitions here, and gives what is left. A name already taken by another shape gets `suffix`. */
  adopt({ $defs, ...root }: JsonSchema, suffix: string): JsonSchema {
    const definitions = new Map<string, JsonSchema>(Object.entries($defs ?? {}))
    // A schema that refers to itself needs a name too; the empty one cannot be a library's.
    const isRecursive = [root, ...definitions.values()].some(refersToRoot)
    if (isRecursive) definitions.set('', root)

    const attempts = new Map([...definitions.keys()].map((name) => [name, 0]))
    const nameOf = (local: string) => candidateName(local, suffix, attempts.get(local) ?? 0)
    const relink = (schema: JsonSchema) =>
      mapReferences(schema, (reference) => {
        const [, local, rest] = LOCAL.exec(reference) ?? []
        if (local) return HOME + nameOf(unescapeName(local, definitions)) + rest
        return reference.startsWith('#') ? HOME + nameOf('') + reference.slice(1) : reference
      })

    // Renaming one definition changes those that refer to it, so each renaming starts the comparison anew.
    for (;;) {
      const placed = new Map<string, JsonSchema>()
      const clash = [...definitions].find(([local, definition]) => {
        const schema = relink(definition)
        const holder = placed.get(nameOf(local)) ?? this.schemas[nameOf(local)]
        placed.set(nameOf(local), schema)
        return holder !== undefined && JSON.stringify(holder) !== JSON.stringify(schema)
      })
      if (!clash) {
        for (const [name, schema] of placed) this.schemas[name] = schema
        return isRecursive ? { $ref: HOME + nameOf('') } : relink(root)
      }
      attempts.set(clash[0], (attempts.get(clash[0]) ?? 0) + 1)
    }
  }

  /** The schema itself, where `schema` only points to it. */
  resolve(schema: JsonSchema): JsonSchema {
    const target = schema.$ref?.startsWith(HOME) && this.schemas[schema.$ref.slice(HOME.length)]
    return target ? this.resolve(target) : schema
  }
}

function candidateName(local: string, suffix: string, attempt: number): string {
  const isMadeUp = /^(__schema)?\d*$/.test(local)
  const name = isMadeUp ? 'Schema' : local.replace(/[^\w.-]/g, '_')
  if (attempt === 0) return name
  if (isMadeUp || !suffix) return `${name}${attempt + 1}`
  return `${name}${suffix}${attempt > 1 ? attempt : ''}`
}

function unescapeName(escaped: string, definitions: Map<string, JsonSchema>): string {
  const name = escaped.replaceAll('~1', '/').replaceAll('~0', '~')
  return definitions.has(name) ? name : decodeURIComponent(name)
}

function refersToRoot(schema: JsonSchema): boolean {
  let found = false
  mapReferences(schema, (reference) => {
    found ||= reference.startsWith('#') && !LOCAL.test(reference)
    return reference
  })
  return found
}

function mapReferences(schema: JsonSchema, change: (reference: string) => string): JsonSchema {
  const mapEntries = (record: object, map: (value: unknown, key: string) => unknown) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]))
  const visit = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(visit)
    if (!isRecord(node)) return node
    return mapEntries(node, (value, keyword) => {
      if (keyword === '$ref' && typeof value === 'string') return change(value)
      if (MAP_KEYWORDS.has(keyword) && isRecord(value)) return mapEntries(value, visit)
      return DATA_KEYWORDS.has(keyword) ? value : visit(value)
    })
  }
  return visit(schema) as JsonSchema
}
