import { isRecord } from '@turnout/options'
import type { JsonSchema } from '../document.ts'
import { mapNodes } from './nodes.ts'

const HOME = '#/components/schemas/'
const LOCAL = /^#\/\$defs\/([^/]+)(.*)$/

interface Definition {
  /** The name that its author gave it. A library makes one up for a schema that holds itself. */
  readonly id: string | undefined
  readonly schema: JsonSchema
}

/** A definition, and the pointer into it. */
type Find = (reference: string) => { definition: Definition; rest: string } | undefined

/** The document's named schemas. A library's `#/$defs` references would point nowhere once inside a document. */
export class Components {
  readonly schemas: Record<string, JsonSchema> = Object.create(null)
  readonly #adopted = new Map<string, Definition>()

  /** Moves a schema's definitions here, and gives what is left. A name already taken by another shape gets `suffix`. */
  adopt({ $defs, ...root }: JsonSchema, suffix: string): JsonSchema {
    const whole: Definition = { id: undefined, schema: root }
    const locals = new Map<string, Definition>()
    for (const [name, schema] of Object.entries<JsonSchema>(Object($defs)))
      locals.set(name, { id: /^(__schema)?\d*$/.test(name) ? undefined : name, schema })

    const find: Find = (reference) => {
      const [, local, rest = ''] = LOCAL.exec(reference) ?? []
      const [name = '', ...steps] = reference.slice(HOME.length).split('/')
      if (!local && !reference.startsWith(HOME))
        return reference.startsWith('#') ? { definition: whole, rest: reference.slice(1) } : undefined
      const definition = local ? locals.get(unescapeName(local, locals)) : this.#adopted.get(name)
      return definition && { definition, rest: local ? rest : ['', ...steps].join('/') }
    }

    const names = new Map<Definition, string>()
    const place = (definition: Definition): string => {
      const known = names.get(definition)
      if (known) return known
      const twin = [...this.#adopted].find(([, other]) => isSameDefinition(definition, other, find))
      const name = twin?.[0] ?? this.#unusedName(definition.id, suffix)
      names.set(definition, name)
      if (twin) return name
      // The name is held while the parts, which may lead back here, are placed.
      this.schemas[name] = {}
      this.schemas[name] = relink(definition.schema)
      this.#adopted.set(name, { id: definition.id, schema: this.schemas[name] })
      return name
    }
    const relink = (schema: JsonSchema): JsonSchema =>
      mapNodes(schema, (node) => {
        const found = typeof node.$ref === 'string' && find(node.$ref)
        if (!found) return node
        const { id, schema: target } = found.definition
        // A made-up name for a mere reference would be a second name for its target.
        const isAlias = id === undefined && Object.keys(target).join() === '$ref' && target.$ref !== node.$ref
        return {
          ...node,
          $ref: isAlias ? relink(target).$ref + found.rest : HOME + place(found.definition) + found.rest,
        }
      })

    const rest = relink(root)
    return names.has(whole) ? { $ref: HOME + place(whole) } : rest
  }

  /** The schema itself, where `schema` only points to it. */
  resolve(schema: JsonSchema): JsonSchema {
    const target = schema.$ref?.startsWith(HOME) && this.schemas[schema.$ref.slice(HOME.length)]
    return target ? this.resolve(target) : schema
  }

  #unusedName(id: string | undefined, suffix: string): string {
    const plain = id?.replace(/[^\w.-]/g, '_') ?? 'Schema'
    const stem = id !== undefined && plain in this.schemas ? plain + suffix : plain
    let name = stem
    for (let count = 2; name in this.schemas; count++) name = `${stem}${count}`
    return name
  }
}

function unescapeName(escaped: string, definitions: Map<string, unknown>): string {
  const name = escaped.replaceAll('~1', '/').replaceAll('~0', '~')
  return definitions.has(name) ? name : decodeURIComponent(name)
}

/** Whether two definitions have one name and one meaning. Where a library cuts a cycle depends on where it entered it. */
function isSameDefinition(first: Definition, second: Definition, find: Find): boolean {
  const compared = new Map<unknown, Set<unknown>>()

  function unfolded(node: unknown): unknown {
    const found = isRecord(node) && Object.keys(node).join() === '$ref' ? find(String(node.$ref)) : undefined
    return found && !found.rest && found.definition.id === undefined ? found.definition.schema : node
  }

  function isSameTarget(one: string, other: string): boolean {
    const [ours, theirs] = [find(one), find(other)]
    if (!ours || !theirs) return one === other
    return ours.rest === theirs.rest && isSame(ours.definition, theirs.definition)
  }

  function isSame(oneNode: unknown, otherNode: unknown): boolean {
    const [one, other] = [unfolded(oneNode), unfolded(otherNode)]
    if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return one === other
    // A pair that is met again is in a cycle, and any difference shows elsewhere.
    if (compared.get(one)?.has(other)) return true
    compared.set(one, (compared.get(one) ?? new Set()).add(other))
    const theirs = new Map(Object.entries(other))
    const ours = Object.entries(one)
    return (
      Array.isArray(one) === Array.isArray(other) &&
      ours.length === theirs.size &&
      ours.every(([key, value]) =>
        key === '$ref' && typeof value === 'string'
          ? isSameTarget(value, String(theirs.get(key)))
          : isSame(value, theirs.get(key)),
      )
    )
  }

  return isSame(first, second)
}
