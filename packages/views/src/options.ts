import type { Context } from '@turnout/app'
import { BOOLEAN, checkOptions, isRecord, type Rule } from '@turnout/options'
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

const POSITIVE: Rule = ['a number above 0', (value) => typeof value === 'number' && value > 0]
const FUNCTIONS: Rule = [
  'an object of functions',
  (value) => isRecord(value) && Object.values(value).every((it) => typeof it === 'function'),
]

const RULES: Record<keyof ViewOptions, Rule> = {
  directory: ['a path or a file URL', (value) => typeof value === 'string' || value instanceof URL],
  shared: ['an object', isRecord],
  filters: FUNCTIONS,
  tags: FUNCTIONS,
  cache: BOOLEAN,
  strictVariables: BOOLEAN,
  timeoutMs: POSITIVE,
  memoryLimit: POSITIVE,
}

export function checkViewOptions(options: ViewOptions): void {
  if (!options?.directory)
    throw new TypeError("views() needs a directory, as in views({ directory: 'views' }).")
  checkOptions('views()', options, RULES)
}
