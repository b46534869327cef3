import type { Middleware, RouteOptions } from '@turnout/context'
import { checkOptions, expecting, isRecord, LIMITS, type Rule, type Rules } from './settings.ts'

const isFunction = (value: unknown): boolean => typeof value === 'function'
const isSchema = (value: unknown): boolean =>
  isFunction((value as { '~standard'?: { validate?: unknown } } | null)?.['~standard']?.validate)

const SCHEMA = expecting('a Standard Schema, as zod, valibot and arktype make them', isSchema)

export const WHERE: Rule = expecting(
  'an object that gives a RegExp or a function for each param',
  (where) =>
    isRecord(where) && Object.values(where).every((test) => test instanceof RegExp || isFunction(test)),
)

export const MOUNT_RULES: Rules = {
  name: expecting('a string that is not empty', (name) => typeof name === 'string' && name !== ''),
}

export const GROUP_RULES: Rules = {
  ...MOUNT_RULES,
  where: WHERE,
  meta: expecting('an object', isRecord),
  after: expecting('a function or a list of them', (after) => [after].flat().every(isFunction)),
  limits: LIMITS,
}

export const ROUTE_RULES: Rules = {
  ...GROUP_RULES,
  body: SCHEMA,
  query: SCHEMA,
  response: expecting(
    'a Standard Schema, or schemas by status',
    (response) =>
      isSchema(response) ||
      (isRecord(response) &&
        Object.entries(response).every(([status, schema]) => /^[2-5]\d\d$/.test(status) && isSchema(schema))),
  ),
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
  const options = isRecord(given[0]) ? given[0] : undefined
  if (options) checkOptions(rules, options, owner)
  const functions = checkFunctions(options ? given.slice(1) : given, owner)
  return { options: { ...options }, middleware: functions.slice(0, -1), last: functions.at(-1) }
}
