import { BOOLEAN, checkOptions, LOGGER, oneOf, type Rule, type Rules } from '@turnout/options'
/** Tells options from whatever else may stand among a route's arguments. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

const LIMIT_NAMES = ['body', 'depth', 'fields', 'fileSize', 'fileCount', 'uploadSize']

export const LIMITS: Rule = [
  `an object that gives a number, 0 or more, for any of ${LIMIT_NAMES.join(', ')}`,
  (limits) =>
    isPlainObject(limits) &&
    Object.entries(limits).every(
      ([name, limit]) => LIMIT_NAMES.includes(name) && typeof limit === 'number' && limit >= 0,
    ),
]

export const RESPONSES: Rule = oneOf('describe', 'filter', 'check')

export const ROUTER_RULES: Rules = {
  shutdown: BOOLEAN,
  logger: LOGGER,
}

/** What zapcore calls two of an App's options. */
const RENAMED = { home: 'base', host: 'origin' }

export function checkAppOptions(options: object, rules: Rules): void {
  for (const [theirs, ours] of Object.entries(RENAMED)) {
    if (isPlainObject(options) && theirs in options)
      throw new TypeError(`An App has no option '${theirs}'. Turnout calls it '${ours}'.`)
  }
  checkOptions('An App', options, rules)
}
