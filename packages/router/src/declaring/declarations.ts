import type {
  ErrorHandler,
  GroupOptions,
  Handler,
  Hook,
  Key,
  Middleware,
  Route,
  RouteOptions,
} from '@turnout/context'
import type { StaticOptions } from '@turnout/context/internal'
import type { Rules } from '@turnout/options'
import { checksOf } from '../patterns/compiled-segment.ts'
import type { ParamType, Where } from '../patterns/param-types.ts'
import { joinPatterns, parsePattern } from '../patterns/pattern.ts'
import { TakenRoutes } from './duplicate-routes.ts'
import { ROUTER_RULES } from './option-rules.ts'

export interface RouteEntry {
  kind: 'route'
  methods: string[]
  path: string
  options: RouteOptions
  middleware: Middleware[]
  handler: Handler
}

export interface ScopeEntry {
  kind: 'group' | 'mount'
  prefix: string
  options: GroupOptions
  middleware: Middleware[]
  scope: Declarations
}

export type Entry =
  | RouteEntry
  | ScopeEntry
  | { kind: 'static'; prefix: string; directory: string; options: StaticOptions }
  | { kind: 'use'; middleware: Middleware[] }
  | { kind: 'after'; hooks: Hook[] }
  | { kind: 'where'; where: Where }
  | { kind: 'paramType'; name: string; type: ParamType }
  | { kind: 'fallback' }

export function joinNames(prefix: string, name: string | undefined): string {
  if (!prefix || !name) return prefix || name || ''
  return prefix.endsWith('.') ? prefix + name : `${prefix}.${name}`
}

export function claimName(patterns: Map<string, string>, name: string, pattern: string): void {
  const taken = patterns.get(name) ?? pattern
  if (taken !== pattern) {
    throw new Error(
      `The name '${name}' is given to both ${taken} and ${pattern}. Rename one, or give its group or mount a name.`,
    )
  }
  patterns.set(name, pattern)
}

/** What one router or group has declared, in order. Each entry is checked as it comes, to throw on its own line. */
export class Declarations {
  readonly entries: Entry[] = []
  readonly values: Map<Key<unknown> | string, unknown> = new Map()
  readonly errorHandlers: ErrorHandler[] = []
  readonly settings: Record<string, unknown> = { shutdown: false }
  rules: Rules = ROUTER_RULES
  fallback: Handler | undefined
  /** What a group's function returned, if it is asynchronous. */
  declaring: Promise<unknown> | undefined
  isApp = false
  isStarted = false
  /** An App's routes once it has started, so that `routes()` and `ctx.route` give the same objects. */
  compiledRoutes: readonly Route[] | undefined
  /** A router and its groups share these two. */
  #taken = new TakenRoutes()
  #names = new Map<string, string>()
  #prefix = ''
  #name = ''
  #where: Where = {}
  #types = new Map<string, ParamType>()

  assertOpen(call: string): void {
    if (this.isStarted) {
      throw new Error(
        `${call}() came after the app had started. Declare it before listen(), or in an onStart hook.`,
      )
    }
  }

  add(entry: Entry): void {
    if (entry.kind === 'route') this.#checkRoute(entry)
    else if (entry.kind === 'where') this.#where = { ...this.#where, ...entry.where }
    else if (entry.kind === 'paramType') this.#types.set(entry.name, entry.type)
    else if ('prefix' in entry) this.#checkPrefix(entry.prefix)
    if (entry.kind === 'group') this.#handDown(entry)
    this.entries.push(entry)
  }

  contains(scope: Declarations): boolean {
    return scope === this || this.entries.some((entry) => 'scope' in entry && entry.scope.contains(scope))
  }

  /** Waits for every group in here whose function is asynchronous, and fails as that does. */
  async complete(): Promise<void> {
    await this.declaring
    for (const entry of this.entries) if ('scope' in entry) await entry.scope.complete()
  }

  #checkRoute({ methods, path, options }: RouteEntry): void {
    const pattern = joinPatterns(this.#prefix, path)
    const where = { ...this.#where, ...options.where } as Where
    this.#taken.claim(methods, pattern, { where, types: new Map(this.#types) })
    if (options.name) claimName(this.#names, joinNames(this.#name, options.name), pattern)
  }

  #checkPrefix(prefix: string): void {
    const pattern = joinPatterns(this.#prefix, prefix)
    if (
      parsePattern(pattern).some((part) => part.kind === 'rest' || (part.kind === 'param' && part.optional))
    ) {
      throw new Error(
        `The prefix ${prefix} cannot end in * or an optional param. It holds every path below it as it is.`,
      )
    }
    // Throws on an unknown type.
    checksOf(pattern, parsePattern(pattern), { types: this.#types })
  }

  #handDown({ scope, prefix, options }: ScopeEntry): void {
    scope.#taken = this.#taken
    scope.#names = this.#names
    scope.#prefix = joinPatterns(this.#prefix, prefix)
    scope.#name = joinNames(this.#name, options.name)
    scope.#where = { ...this.#where, ...options.where } as Where
    scope.#types = new Map(this.#types)
  }
}
