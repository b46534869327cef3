import type { Context } from '@turnout/app'
import type { ViewFilter, ViewTag } from './extensions.ts'

type SharedValue =
  ((ctx: Context) => unknown) | object | string | number | bigint | boolean | null | undefined

export interface ViewOptions {
  /** Holds the `.liquid` files. A relative one starts at the working directory. */
  directory: string | URL
  /** Seen by every template and partial. A function is called with `ctx`, once, if the page uses it. */
  shared?: Readonly<Record<string, SharedValue>>
  filters?: Readonly<Record<string, ViewFilter>>
  tags?: Readonly<Record<string, ViewTag>>
  /** Parses each template once. On where NODE_ENV is `production`; otherwise edits show at once. */
  cache?: boolean
  /** Makes printing an undefined variable an error. On by default. */
  strictVariables?: boolean
  /** How long one page may take to render: 10,000 by default. */
  timeoutMs?: number
  /** How many characters and list items one page's filters and ranges may make: 20,000,000 by default. */
  memoryLimit?: number
}

type Rule = [expected: string, test: (value: unknown) => boolean]

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
const POSITIVE: Rule = ['a number above 0', (value) => typeof value === 'number' && value > 0]
const FUNCTIONS: Rule = [
  'an object of functions',
  (value) => isObject(value) && Object.values(value).every((it) => typeof it === 'function'),
]

const RULES: Record<keyof ViewOptions, Rule> = {
  directory: ['a path or a file URL', (value) => typeof value === 'string' || value instanceof URL],
  shared: ['an object', isObject],
  filters: FUNCTIONS,
  tags: FUNCTIONS,
  cache: BOOLEAN,
  strictVariables: BOOLEAN,
  timeoutMs: POSITIVE,
  memoryLimit: POSITIVE,
}

export function checkOptions(options: ViewOptions): void {
  if (!options?.directory)
    throw new TypeError("views() needs a directory, as in views({ directory: 'views' }).")
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(
        `views() has no option '${name}'. Its options are ${Object.keys(RULES).join(', ')}.`,
      )
    }
    const [expected, test] = RULES[name as keyof ViewOptions]
    if (value !== undefined && !test(value))
      throw new TypeError(`views() needs its option '${name}' to be ${expected}.`)
  }
}
