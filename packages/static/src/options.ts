import { BOOLEAN, checkOptions, type Rule, type Rules } from '@turnout/options'
import { isServableName } from './files/names.ts'
import { contentTypeOf } from './http/content-type.ts'

export interface StaticOptions {
  /** Whether page loads that find no file get the root index file. On by default where there is one. */
  spa?: boolean | undefined
  /** The file that stands for its directory; `'index.html'` by default. */
  index?: string | false | undefined
  /** Tried in turn for a path that names nothing: `['html']` serves `about.html` at `/about`. */
  extensions?: readonly string[] | undefined
  /** Seconds for which a browser may use a file without asking again. By default it always asks. */
  maxAge?: number | undefined
  /** A path prefix such as `'/assets/'`, or a RegExp, for files that never change. They are cached for a year. */
  immutable?: string | RegExp | undefined
  /** The size of the memory cache; 64 MiB by default, and 0 for none. */
  cacheBytes?: number | undefined
  /** Whether symlinks may lead out of the directory, as those in pnpm's `node_modules` do. */
  followSymlinks?: boolean | undefined
}

export interface SendFileOptions {
  /** Has the browser save the file, under its own name or the one given. */
  download?: boolean | string | undefined
  /** Seconds for which a browser may use the file without asking again. By default it always asks. */
  maxAge?: number | undefined
  /** A MIME type or an extension; by default the file's extension decides. */
  type?: string | undefined
}

const EXTENSION = /^\.?[\w-]+(?:\.[\w-]+)*$/
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0
const SECONDS: Rule = ['a whole number of seconds, 0 or more', isCount, true]

const STATIC_RULES: Rules = {
  spa: BOOLEAN,
  index: [
    "a file name such as 'index.html', or false",
    (value) => value === false || (typeof value === 'string' && isServableName(value)),
  ],
  extensions: [
    "a list of file extensions such as ['html']",
    (value) =>
      Array.isArray(value) && value.every((each) => typeof each === 'string' && EXTENSION.test(each)),
  ],
  maxAge: SECONDS,
  immutable: [
    "a path prefix such as '/assets/', or a RegExp",
    (value) => value instanceof RegExp || (typeof value === 'string' && value !== '' && !value.includes('*')),
  ],
  cacheBytes: ['a whole number of bytes, 0 or more', isCount],
  followSymlinks: BOOLEAN,
}

const SEND_FILE_RULES: Rules = {
  root: ['a directory', (value) => typeof value === 'string'],
  download: [
    'true, false or a file name',
    (value) => typeof value === 'boolean' || typeof value === 'string',
  ],
  maxAge: SECONDS,
  type: [
    "a MIME type such as 'text/csv', or a known extension",
    (value) => typeof value === 'string' && contentTypeOf(value) !== undefined,
  ],
}

/** Throws on an unknown or unfit option. */
export function checkStaticOptions(options: StaticOptions): void {
  checkOptions('serveStatic()', options, STATIC_RULES)
}

export function checkSendFileOptions(options: SendFileOptions): void {
  checkOptions('staticFile()', options, SEND_FILE_RULES)
}
