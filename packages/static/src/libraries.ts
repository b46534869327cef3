import { createRequire } from 'node:module'

function onFirstUse<Library>(load: () => Library): () => Library {
  let library: Library | undefined
  return () => {
    library ??= load()
    return library
  }
}

// Together these would double the time that importing Turnout takes.
// Each name is written out, so that the build can show it to bundlers: see scripts/suit-bundlers.ts.
export const contentDisposition: () => typeof import('content-disposition') = onFirstUse(() =>
  createRequire(import.meta.url)('content-disposition'),
)
export const lruCache: () => typeof import('lru-cache') = onFirstUse(() =>
  createRequire(import.meta.url)('lru-cache'),
)
export const mimeTypes: () => typeof import('mime-types') = onFirstUse(() =>
  createRequire(import.meta.url)('mime-types'),
)
export const negotiator: () => typeof import('negotiator') = onFirstUse(() =>
  createRequire(import.meta.url)('negotiator'),
)
export const zlib: () => typeof import('node:zlib') = onFirstUse(() => process.getBuiltinModule('node:zlib'))
