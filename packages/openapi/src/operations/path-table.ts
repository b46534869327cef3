import type { OpenApiDocument, Operation } from '../document.ts'
import type { PathForm } from './paths.ts'

interface Entry {
  readonly form: PathForm
  readonly operations: Record<string, Operation>
  /** The route that holds each method. */
  readonly holders: Map<string, string>
}

/** The document's paths. To OpenAPI, two that differ only in the names or types of their params are one. */
export class PathTable {
  readonly #entries = new Map<string, Entry>()
  readonly #ids = new Set<string>()

  /** Gives the label of the route that is there already, if there is one. */
  add(form: PathForm, method: string, operation: Operation, label: string): string | undefined {
    const shape = form.template.replace(/\{[^}]*\}/g, '{}')
    const entry: Entry = this.#entries.get(shape) ?? { form, operations: {}, holders: new Map() }
    this.#entries.set(shape, entry)
    const holder = entry.holders.get(method)
    if (holder) return holder

    // A path param's name never travels, so it can be the one that the path already has.
    const inPath = form.parameters.map((own, index) => ({
      ...own,
      name: entry.form.parameters[index]?.name ?? own.name,
    }))
    const parameters = [...inPath, ...(operation.parameters ?? [])]
    entry.holders.set(method, label)
    entry.operations[method] = {
      ...operation,
      operationId: operation.operationId && this.#unusedId(operation.operationId),
      parameters: parameters.length > 0 ? parameters : undefined,
    }
    return undefined
  }

  toJSON(): OpenApiDocument['paths'] {
    return Object.fromEntries(
      [...this.#entries.values()].map(({ form, operations }) => [form.template, operations]),
    )
  }

  #unusedId(wanted: string): string {
    let id = wanted
    for (let count = 2; this.#ids.has(id); count++) id = `${wanted}.${count}`
    this.#ids.add(id)
    return id
  }
}
