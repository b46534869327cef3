import { extname } from 'node:path'
import { mimeTypes } from '../libraries.ts'
import { wellKnownType } from './well-known.ts'

const MIME_TYPE = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+[ \t]*(?:;[\t\x20-\x7e]*)?$/
const TEXT = /^(?:text\/|application\/(?:json|javascript|manifest\+json)[ \t]*(?:;|$))/i
const HAS_CHARSET = /;[ \t]*charset=/i
const COMPRESSIBLE =
  /^text\/|[/+](?:json|json5|xml|yaml|toml|javascript|wasm|sql|rtf|postscript|x-sh|ttf|otf|bmp|x-icon|vnd\.microsoft\.icon|vnd\.ms-fontobject)(?:;|$)/

function typeByExtension(extension: string): string | false {
  const type = mimeTypes().lookup(extension)
  // That is `.cjs`, as in Vite's UMD bundles. Under `nosniff` a browser would not run it.
  return type === 'application/node' ? 'text/javascript' : type
}

/**
 * The Content-Type for a MIME type or an extension, with UTF-8 named for text. Undefined if it is neither.
 *
 * @example
 * contentTypeOf('csv') // 'text/csv; charset=utf-8'
 */
export function contentTypeOf(typeOrExtension: string): string | undefined {
  const type = typeOrExtension.includes('/') ? typeOrExtension.trim() : typeByExtension(typeOrExtension)
  if (!type || !MIME_TYPE.test(type)) return undefined
  return TEXT.test(type) && !HAS_CHARSET.test(type) ? `${type}; charset=utf-8` : type
}

/** By the extension, so that a file called `html` is not taken for a page, or else by its well-known path. */
export function contentTypeOfFile(path: string): string {
  const extension = extname(path)
  return (extension && contentTypeOf(extension)) || wellKnownType(path) || 'application/octet-stream'
}

export function isCompressible(contentType: string): boolean {
  return COMPRESSIBLE.test(contentType)
}
