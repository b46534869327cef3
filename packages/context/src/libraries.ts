import { createRequire } from 'node:module'

interface Libraries {
  cookie: typeof import('cookie')
  negotiator: typeof import('negotiator')
  'node:crypto': typeof import('node:crypto')
  'proxy-addr': typeof import('proxy-addr')
}

const loaded: Partial<Libraries> = {}

/** Loads a library on first use, so that importing Turnout stays quick. Its callers are synchronous. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  loaded[name] ??= createRequire(import.meta.url)(name)
  return loaded[name] as Libraries[Name]
}
