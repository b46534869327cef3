import { createRequire } from 'node:module'

interface Libraries {
  'lru-cache': typeof import('lru-cache')
  negotiator: typeof import('negotiator')
  'node:crypto': typeof import('node:crypto')
  'node:zlib': typeof import('node:zlib')
  ws: typeof import('ws')
}

// Each name is written out, so that the build can show it to bundlers: see scripts/suit-bundlers.ts.
const loaders: { [Name in keyof Libraries]: () => Libraries[Name] } = {
  'lru-cache': () => createRequire(import.meta.url)('lru-cache'),
  negotiator: () => createRequire(import.meta.url)('negotiator'),
  'node:crypto': () => process.getBuiltinModule('node:crypto'),
  'node:zlib': () => process.getBuiltinModule('node:zlib'),
  ws: () => createRequire(import.meta.url)('ws'),
}

const loaded: Partial<Libraries> = {}

/** Loads a library on first use, so that an app pays only for the middleware that it has. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  loaded[name] ??= loaders[name]()
  return loaded[name] as Libraries[Name]
}
