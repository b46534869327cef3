import type { JsonSchema } from '../document.ts'

export function isJson(type: string): boolean {
  return /[/+]json(;|$)/.test(type)
}

/** For content of which only the media type is known. */
export function schemaOfMediaType(type: string): JsonSchema {
  if (isJson(type)) return {}
  return /^text\/|[/+]xml(;|$)/.test(type) ? { type: 'string' } : { type: 'string', format: 'binary' }
}
