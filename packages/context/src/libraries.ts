import { createRequire } from 'node:module'

interface Libraries {
  cookie: typeof import('cookie')
  negotiator: typeof import('negotiator')
  'node:crypto': typeof import('node:crypto')
  'proxy-addr': typeof import('proxy-addr')
}

// Each name is written out, so that the build can show it to bundlers: see scripts/suit-bundlers.ts.
const loaders: { [Name in keyof Libraries]: () => Libraries[Name] } = {
  cookie: () => createRequire(import.meta.url)('cookie'),
  negotiator: () => createRequire(import.meta.url)('negotiator'),
  'node:crypto': () => process.getBuiltinModule('node:crypto'),
  'proxy-addr': () => createRequire(import.meta.url)('proxy-addr'),
}

const loaded: Partial<Libraries> = {}

/** Loads a library on first use, so that importing Turnout stays quick. Its callers are synchronous. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  loaded[name] ??= loaders[name]()
  return loaded[name] as Libraries[Name]
}
