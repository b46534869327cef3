import type { ParamsOf } from '../patterns/infer-params.ts'
import { type Constraint, checkParamType, type ParamType } from '../patterns/param-types.ts'
import { routingPath } from '../patterns/path.ts'
import { joinPatterns, normalizeMethods, paramsIn, parsePattern } from '../patterns/pattern.ts'
import { Matcher } from './matcher.ts'
import { type DeclaredRoute, openTree, type SavedRouteTree, saveTree } from './saved-tree.ts'

export type { SavedRouteTree }

/** What `RouteTree.lookup` gives: a route, or the HTTP status that says why there is none. */
export type Lookup<Value> =
  | {
      readonly code: 200
      readonly value: Value
      readonly params: Readonly<Record<string, unknown>>
      readonly pattern: string
    }
  | { readonly code: 405; readonly allowed: string[] }
  | { readonly code: 400 | 404 | 414 }

type Where<Params> = {
  readonly [Name in keyof Params]?: Constraint<string extends Name ? never : Exclude<Params[Name], undefined>>
}

/**
 * Maps a method and a path to any value. It needs no server, and runs in a browser.
 *
 * @example
 * const tree = new RouteTree<string>().add('GET', '/notes/:id<int>', 'note')
 * tree.lookup('GET', '/notes/7') // { code: 200, value: 'note', params: { id: 7 }, pattern: '/notes/:id<int>' }
 */
export class RouteTree<Value = unknown> {
  readonly #matcher = new Matcher<Value>()
  readonly #types = new Map<string, ParamType>()
  readonly #routes: DeclaredRoute<Value>[] = []

  /** Opens what `toJSON` gave, as an object or as JSON text. */
  static fromJSON<Value = unknown>(json: SavedRouteTree<Value> | string | object): RouteTree<Value> {
    const { types, routes } = openTree<Value>(json)
    const tree = new RouteTree<Value>()
    for (const [name, type] of types) tree.paramType(name, type)
    for (const { methods, pattern, value, where } of routes) tree.add(methods, pattern, value, { where })
    return tree
  }

  /** Adds a route. Throws, and adds nothing, if one with the same method, shape and constraints is there. */
  add<Pattern extends string>(
    method: string | readonly string[],
    pattern: Pattern,
    value: Value,
    options: { readonly where?: Where<ParamsOf<Pattern>> } = {},
  ): this {
    const methods = normalizeMethods(method)
    const where = constraintsOf(pattern, options)
    const rules = { where, types: this.#types }
    const route = { methods, pattern: joinPatterns('', pattern), value, where }
    const clash = this.#matcher.clashOf(methods, route.pattern, rules)
    if (clash) {
      throw new TypeError(
        `${clash.method} '${pattern}' matches the same paths as '${clash.pattern}', which was added before. Remove one, or tell them apart with a type or a constraint.`,
      )
    }
    this.#matcher.add(methods, route.pattern, value, rules)
    this.#routes.push(route)
    return this
  }

  /**
   * Adds a param type, for the routes added later.
   *
   * @example
   * tree.paramType('sku', /[A-Z]{2}-\d{4}/).add('GET', '/parts/:part<sku>', 'part')
   */
  paramType(name: string, type: ParamType): this {
    checkParamType(name, type)
    if (this.#types.has(name))
      throw new TypeError(`The param type '${name}' was added before. Choose another name.`)
    this.#types.set(name, type)
    return this
  }

  /** Finds the most specific route. `path` is as a client sends it, still encoded; a query is ignored. */
  lookup(method: string, path: string): Lookup<Value> {
    const routed = routingPath(path)
    if (typeof routed === 'number') return { code: routed }
    const match = this.#matcher.find(method, routed)
    if (match) return match
    const allowed = this.#matcher.methods(routed)
    return allowed.length > 0 ? { code: 405, allowed } : { code: 404 }
  }

  /** The methods that a path has routes for, sorted, with HEAD where GET is. */
  methods(path: string): string[] {
    const routed = routingPath(path)
    return typeof routed === 'number' ? [] : this.#matcher.methods(routed)
  }

  /** One entry for each method of each route, in the order added; or those that match a path, the winner first. */
  list(path?: string): { method: string; pattern: string; value: Value }[] {
    if (path === undefined) {
      return this.#routes.flatMap(({ methods, pattern, value }) =>
        methods.map((method) => ({ method, pattern, value })),
      )
    }
    const routed = routingPath(path)
    if (typeof routed === 'number') return []
    return this.#matcher.matching(routed).map(({ method, pattern, value }) => ({ method, pattern, value }))
  }

  /** The routes as versioned plain data. Throws if a constraint, a type or a value is a function. */
  toJSON(): SavedRouteTree<Value> {
    return saveTree({ types: this.#types, routes: this.#routes })
  }
}

function constraintsOf(pattern: string, options: { readonly where?: object }): Record<string, Constraint> {
  const names = paramsIn(parsePattern(pattern)).map(({ name }) => name)
  const { where = {}, ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) {
    throw new TypeError(
      `The route ${pattern} has no option '${unknown}'. Its only option is where: { name: constraint }.`,
    )
  }
  if (typeof where !== 'object' || where === null || where instanceof RegExp) {
    throw new TypeError(
      `The option where for '${pattern}' must name each param. Write where: { name: constraint }.`,
    )
  }
  const stray = Object.keys(where).find((name) => !names.includes(name))
  if (stray !== undefined) {
    throw new TypeError(
      `The constraint on '${stray}' names no param of '${pattern}'. Rename it or remove it.`,
    )
  }
  return { ...where }
}
