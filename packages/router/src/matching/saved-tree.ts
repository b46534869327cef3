import type { Constraint, ParamType } from '../patterns/param-types.ts'

const FORMAT = 'turnout.route-tree'
const VERSION = 1

interface SavedRegExp {
  source: string
  flags: string
}

/** What `RouteTree.toJSON` gives. It holds declarations, not the tree, so it outlives changes to the matcher. */
export interface SavedRouteTree<Value> {
  format: 'turnout.route-tree'
  version: 1
  types: Record<string, SavedRegExp>
  routes: { methods: string[]; pattern: string; value: Value; where?: Record<string, SavedRegExp> }[]
}

export interface DeclaredRoute<Value> {
  readonly methods: readonly string[]
  readonly pattern: string
  readonly value: Value
  readonly where: Readonly<Record<string, Constraint>>
}

export interface Declarations<Value> {
  readonly types: Iterable<readonly [string, ParamType]>
  readonly routes: readonly DeclaredRoute<Value>[]
}

export function saveTree<Value>({ types, routes }: Declarations<Value>): SavedRouteTree<Value> {
  return {
    format: FORMAT,
    version: VERSION,
    types: saveRules(types, (name) => `the param type '${name}'`),
    routes: routes.map(({ methods, pattern, value, where }) => {
      checkIsData(value, pattern, [])
      const constraints = Object.entries(where)
      const route = { methods: [...methods], pattern, value }
      if (constraints.length === 0) return route
      return {
        ...route,
        where: saveRules(constraints, (name) => `the constraint on '${name}' in '${pattern}'`),
      }
    }),
  }
}

function saveRules(
  rules: Iterable<readonly [string, ParamType | Constraint]>,
  describe: (name: string) => string,
): Record<string, SavedRegExp> {
  return Object.fromEntries(
    Array.from(rules, ([name, rule]) => {
      if (rule instanceof RegExp) return [name, { source: rule.source, flags: rule.flags }]
      throw new TypeError(`Cannot save the route tree: ${describe(name)} is a function; use a RegExp.`)
    }),
  )
}

/** JSON.stringify would drop a handler, or empty a Map, without a word. */
function checkIsData(value: unknown, pattern: string, parents: readonly unknown[]): void {
  const fault = parents.includes(value) ? 'itself' : lostInJson(value)
  if (fault) {
    throw new TypeError(
      `Cannot save the route tree: the value of '${pattern}' holds ${fault}, which JSON would lose; use plain data, such as a handler's name.`,
    )
  }
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return
  for (const item of Object.values(value)) checkIsData(item, pattern, [...parents, value])
}

function lostInJson(value: unknown): string | undefined {
  if (['function', 'symbol', 'bigint'].includes(typeof value)) return `a ${typeof value}`
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value)
  return [Map, Set, RegExp].filter((kind) => value instanceof kind).map(({ name }) => `a ${name}`)[0]
}

export function openTree<Value>(json: unknown): Declarations<Value> {
  const saved = typeof json === 'string' ? parseJson(json) : json
  if (!isRecord(saved) || saved.format !== FORMAT) throw damaged('it is not what toJSON() gives')
  if (saved.version !== VERSION) {
    throw new TypeError(
      `Cannot open the route tree: it has version ${saved.version}, and this release reads version ${VERSION}; upgrade Turnout.`,
    )
  }
  if (!Array.isArray(saved.routes)) throw damaged('it has no list of routes')
  return {
    types: openRules(saved.types),
    routes: saved.routes.map((route: unknown, index) => {
      if (!isRecord(route) || !Array.isArray(route.methods) || typeof route.pattern !== 'string') {
        throw damaged(`route ${index + 1} lacks its methods or pattern`)
      }
      const where = Object.fromEntries(openRules(route.where))
      return { methods: route.methods, pattern: route.pattern, value: route.value as Value, where }
    }),
  }
}

function parseJson(text: string): unknown {
  try {
    // Windows tools put a byte-order mark first.
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (error) {
    throw damaged(`it is not JSON (${(error as Error).message})`)
  }
}

function openRules(rules: unknown = {}): [string, RegExp][] {
  if (!isRecord(rules)) throw damaged('its types or constraints are not an object')
  return Object.entries(rules).map(([name, rule]) => {
    if (!isRecord(rule) || typeof rule.source !== 'string' || typeof rule.flags !== 'string') {
      throw damaged(`the RegExp for '${name}' lacks its source or flags`)
    }
    try {
      return [name, new RegExp(rule.source, rule.flags)]
    } catch (error) {
      throw damaged(`the RegExp for '${name}' does not compile (${(error as Error).message})`)
    }
  })
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function damaged(fault: string): TypeError {
  return new TypeError(`Cannot open the route tree: ${fault}; save it again with JSON.stringify(tree).`)
}
