import { createRequire } from 'node:module'

interface Libraries {
  'lru-cache': typeof import('lru-cache')
  negotiator: typeof import('negotiator')
  'node:crypto': typeof import('node:crypto')
  'node:zlib': typeof import('node:zlib')
  ws: typeof import('ws')
}

const loaded: Partial<Libraries> = {}

/** Loads a library on first use, so that an app pays only for the middleware that it has. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  loaded[name] ??= createRequire(import.meta.url)(name)
  return loaded[name] as Libraries[Name]
}
