import type { Middleware, RouteOptions } from '@turnout/context'
import { checkOptions, type Rule, type Rules, TEXT } from '@turnout/options'
import type { Declarations } from './declarations.ts'
import { isPlainObject, LIMITS, RESPONSES } from './option-rules.ts'

const isFunction = (value: unknown): boolean => typeof value === 'function'
const isSchema = (value: unknown): boolean =>
  isFunction((value as { '~standard'?: { validate?: unknown } } | null)?.['~standard']?.validate)

const SCHEMA: Rule = ['a Standard Schema, as zod, valibot and arktype make them', isSchema]

export const WHERE: Rule = [
  'an object that gives a RegExp or a function for each param',
  (where) =>
    isPlainObject(where) && Object.values(where).every((test) => test instanceof RegExp || isFunction(test)),
]

const MOUNT_RULES: Rules = {
  name: TEXT,
}

export const GROUP_RULES: Rules = {
  ...MOUNT_RULES,
  where: WHERE,
  meta: ['an object', isPlainObject],
  after: ['a function or a list of them', (after) => [after].flat().every(isFunction)],
  limits: LIMITS,
  responses: RESPONSES,
}

export const ROUTE_RULES: Rules = {
  ...GROUP_RULES,
  body: SCHEMA,
  query: SCHEMA,
  headers: SCHEMA,
  events: [
    "a Standard Schema, or schemas by the event's name",
    (events) => isSchema(events) || (isPlainObject(events) && Object.values(events).every(isSchema)),
  ],
  response: [
    'a Standard Schema, or schemas by status',
    (response) =>
      isSchema(response) ||
      (isPlainObject(response) &&
        Object.entries(response).every(([status, schema]) => /^[2-5]\d\d$/.test(status) && isSchema(schema))),
  ],
}

/** A guard that is misplaced, or whose import came out undefined, must not vanish. */
export function checkFunctions(functions: unknown[], owner: string): Middleware[] {
  if (functions.length === 0) throw new TypeError(`${owner} needs a function.`)
  for (const given of functions) {
    if (Array.isArray(given))
      throw new TypeError(`${owner} was given an array among its functions. Spread it: ...list.`)
    if (typeof given !== 'function') {
      const what = given === undefined || given === null ? String(given) : `a value of type ${typeof given}`
      throw new TypeError(`${owner} was given ${what} where a function belongs.`)
    }
    if (given.length > 2) {
      throw new TypeError(
        `${owner} was given a function of ${given.length} parameters. Turnout's take (ctx) or (ctx, next); wrap Express middleware in fromConnect, from turnout/middleware.`,
      )
    }
  }
  return functions as Middleware[]
}

/** Takes `options?, ...middleware, last` apart. */
export function splitArguments(
  given: unknown[],
  rules: Rules,
  owner: string,
): { options: RouteOptions; middleware: Middleware[]; last: unknown } {
  const options = isPlainObject(given[0]) ? given[0] : undefined
  if (options) checkOptions(owner, options, rules)
  else if (typeof given[0] === 'function' && given.some(isPlainObject))
    throw new TypeError(`${owner} takes its options before its middleware.`)
  const functions = checkFunctions(options ? given.slice(1) : given, owner)
  return { options: { ...options }, middleware: functions.slice(0, -1), last: functions.at(-1) }
}

/** Takes `prefix?, router, options?` apart. */
export function splitMountArguments(
  given: unknown[],
  declarationsOf: (router: unknown) => Declarations | undefined,
): {
  prefix: string
  scope: Declarations
  options: object
} {
  const [prefix, router, options = {}, ...extra] = (
    typeof given[0] === 'string' ? given : ['', ...given]
  ) as [string, object, object?, ...unknown[]]
  const scope = declarationsOf(router)
  if (!scope || extra.length > 0) {
    throw new TypeError(
      'mount() takes a prefix and a Router. To put middleware before it, mount it in a group.',
    )
  }
  if (scope.isApp)
    throw new TypeError('An App cannot be mounted. Declare its routes on a Router, and mount that.')
  checkOptions('mount()', options, MOUNT_RULES)
  return { prefix, scope, options }
}

/** The App checks the options themselves, as it starts. */
export function checkStaticArguments(
  prefix: unknown,
  directory: unknown,
  options: unknown,
  extra: unknown[],
): void {
  if (typeof options === 'function' || extra.length > 0) {
    throw new TypeError('serveStatic() takes no middleware. Call it after use(), or in a group.')
  }
  if (typeof directory !== 'string' || directory === '') {
    throw new TypeError("serveStatic() takes a prefix and a directory, as in serveStatic('/', 'public').")
  }
  checkPath(prefix, 'serveStatic')
}

export function checkPath(path: unknown, call: string): string {
  if (typeof path === 'string') return path
  throw new TypeError(
    `${call}() needs a path such as '/notes/:id' first. For a RegExp, use the option where.`,
  )
}
