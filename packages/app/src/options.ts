import { resolve } from 'node:path'
import type { AppConfig, Limits } from '@turnout/context'
import { DEFAULT_LIMITS } from '@turnout/context/internal'
import type { Logger } from '@turnout/logger'
import { BOOLEAN, FUNCTION, isText, type Rules } from '@turnout/options'
import { normalizePath } from '@turnout/router'
import { LIMITS, RESPONSES, ROUTER_RULES, routingPath } from '@turnout/router/internal'

export type AppOptions = {
  [Name in keyof AppConfig]?: (Name extends 'limits' ? Partial<Limits> : AppConfig[Name]) | undefined
}

/** A count from the environment. As an address, '1' would be 0.0.0.1. */
const isDigits = (value: unknown): boolean => typeof value === 'string' && /^\d+$/.test(value)
const isTextOrList = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 && value.every(isText) : isText(value)

export const APP_RULES: Rules = {
  base: [
    "a plain path such as '/app'",
    (base) => typeof base === 'string' && !/[?#:*]/.test(base) && typeof routingPath(base) === 'string',
  ],
  origin: [
    "a URL such as 'https://example.com', with no query",
    (origin) => isText(origin) && /^https?:\/\/[^?#@]+$/i.test(origin) && URL.canParse(origin),
  ],
  root: ['a directory', isText],
  ...ROUTER_RULES,
  accessLog: BOOLEAN,
  requestId: [
    "a header's name, such as 'x-request-id'",
    (name) => isText(name) && /^[a-z][\w-]*$/i.test(name),
  ],
  render: FUNCTION,
  secret: ['a string that is not empty, or a list of them', isTextOrList],
  trustProxy: [
    'false, the number of proxies in front, or their addresses and ranges. Trusting everyone would let any client choose its address',
    (trust) => trust === false || (Number.isInteger(trust) && (trust as number) >= 0) || isTextOrList(trust),
  ],
  methodOverride: BOOLEAN,
  responses: RESPONSES,
  limits: LIMITS,
}

export const CLOSE_RULES: Rules = {
  timeoutMs: ['a number of milliseconds, 0 or more', (ms) => typeof ms === 'number' && ms >= 0],
}

/** Fills in the defaults, and gives each value its one spelling. */
export function resolveConfig(options: AppOptions, ownLogger: Logger): AppConfig {
  const base = routingPath(normalizePath(options.base ?? '')) as string
  const { trustProxy = false } = options
  return {
    base: base === '/' ? '' : base,
    origin: options.origin && new URL(options.origin).href.replace(/\/+$/, ''),
    root: resolve(options.root ?? '.'),
    logger: options.logger ?? ownLogger,
    accessLog: options.accessLog ?? false,
    requestId: options.requestId?.toLowerCase(),
    shutdown: options.shutdown ?? true,
    render: options.render,
    secret: options.secret,
    trustProxy: isDigits(trustProxy) ? Number(trustProxy) : trustProxy,
    methodOverride: options.methodOverride ?? false,
    responses: options.responses ?? 'describe',
    limits: { ...DEFAULT_LIMITS, ...options.limits },
  }
}
