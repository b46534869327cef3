import { isPending } from '../requests/checkers.ts'
import type { Schema } from '../schema.ts'
import { Shape, variantsWithin } from '../shapes/shape.ts'
import { shapeOf } from '../shapes/shape-of.ts'
import { Undeclared } from './fit.ts'
import { type Write, writerOf } from './json-writer.ts'
import { faultsOf, pick } from './reply-check.ts'

const FAULTS_SHOWN = 10

/** How one kind of reply is written. `label` names it in errors, as in 'The response 200 of GET /notes'. */
export class ReplyPlan {
  readonly shape: Shape
  readonly #schemas: readonly Schema[]
  readonly #label: string
  readonly #write: Write

  /** A value may fit any of `schemas`. Throws if one of them does not say what may be sent. */
  constructor(schemas: readonly Schema[], label: string) {
    const shapes = schemas.map((schema) => shapeOf(schema, 'output'))
    this.shape =
      shapes.length === 1 ? (shapes[0] as Shape) : new Shape(() => shapes.flatMap(({ variants }) => variants))
    this.#schemas = schemas
    this.#label = label
    for (const { variant, path } of variantsWithin(this.shape)) {
      if (variant.kind !== 'opaque') continue
      throw new TypeError(
        `${label} cannot be filtered: it has ${variant.reason}${path && ` at '${path.replace(/^\./, '')}'`}. Use a schema that says what is sent, or give the route responses: 'describe'.`,
      )
    }
    this.#write = writerOf(this.shape)
  }

  filter(value: unknown): string {
    try {
      const json = this.#write(value)
      if (json === undefined && (typeof value === 'function' || typeof value === 'symbol'))
        throw new TypeError(`A ${typeof value} cannot be sent as JSON.`)
      return json ?? 'null'
    } catch (error) {
      throw this.#explain(error)
    }
  }

  /** Like `filter`, but throws if the value does not fit. A promise only if the schema makes one. */
  check(value: unknown): string | Promise<string> {
    let picked: unknown
    try {
      picked = pick(this.shape, value)
    } catch (error) {
      throw this.#explain(error)
    }
    const conclude = (results: string[][]): string => {
      if (results.some(({ length }) => length === 0)) return this.filter(picked)
      throw this.#misfit(results.flat().slice(0, FAULTS_SHOWN).join('; '))
    }
    const results = this.#schemas.map((schema) => faultsOf(schema, shapeOf(schema, 'output'), picked))
    return results.some(isPending) ? Promise.all(results).then(conclude) : conclude(results as string[][])
  }

  #explain(error: unknown): unknown {
    if (!(error instanceof Undeclared)) return error
    return this.#misfit(error.path.length > 0 ? `${error.path.join('.')}: ${error.message}` : error.message)
  }

  #misfit(faults: string): TypeError {
    return new TypeError(`${this.#label} does not fit its schema. ${faults}`)
  }
}
