import { isDeepStrictEqual } from 'node:util'
import type { Route } from '@turnout/app'
import type { Security } from '../meta.ts'
import type { OpenApiOptions } from '../options.ts'

type Schemes = NonNullable<OpenApiOptions['securitySchemes']>

/** What a guard says of itself. */
interface Guard {
  readonly name: string
  readonly scheme: Schemes[string]
  /** It lets a request without credentials through. */
  readonly optional?: boolean
}

/** `compose` and `onMethods` show what they hold. */
interface Described {
  readonly security?: Guard
  readonly parts?: readonly object[]
  readonly methods?: readonly string[]
}

/** The document's security schemes: those of the options, and those of the guards that are met. */
export class SecuritySchemes {
  readonly #given: Schemes
  readonly #found = new Map<string, Schemes[string]>()

  constructor(given: Schemes = {}) {
    this.#given = given
  }

  /** What the route's guards ask of a request with this method. Undefined if it has none. */
  requiredBy({ handlers }: Route, method: string): Security | undefined {
    const guards = guardsIn(handlers, method.toUpperCase())
    if (guards.length === 0) return undefined
    const needed = guards.filter(({ optional }) => !optional).map((guard) => this.#nameOf(guard))
    const extras = new Set(
      guards.map((guard) => this.#nameOf(guard)).filter((name) => !needed.includes(name)),
    )
    const choices = [...[...extras].map((extra) => [...needed, extra]), needed]
    return choices.map((names) => Object.fromEntries(names.map((name) => [name, []])))
  }

  toJSON(): Schemes | undefined {
    const all = { ...this.#given, ...Object.fromEntries(this.#found) }
    return Object.keys(all).length > 0 ? all : undefined
  }

  #nameOf({ name, scheme }: Guard): string {
    // One from the options may say more, such as a description.
    const covers = (other: Schemes[string]) =>
      Object.keys(scheme).every((key) => isDeepStrictEqual(other[key], scheme[key]))
    const given = Object.keys(this.#given).filter((other) => covers(this.#given[other] as Schemes[string]))
    if (given.length > 0) return given.includes(name) ? name : (given[0] as string)
    const stem = name.replace(/[^\w.-]/g, '_')
    for (let count = 1; ; count++) {
      const candidate = count === 1 ? stem : `${stem}${count}`
      if (Object.hasOwn(this.#given, candidate)) continue
      if (!this.#found.has(candidate)) this.#found.set(candidate, scheme)
      if (isDeepStrictEqual(this.#found.get(candidate), scheme)) return candidate
    }
  }
}

function guardsIn(functions: readonly Described[] | readonly object[], method: string): Guard[] {
  return functions.flatMap(({ security, parts = [], methods }: Described) =>
    methods && !methods.includes(method) ? [] : [...(security ? [security] : []), ...guardsIn(parts, method)],
  )
}
