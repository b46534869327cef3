import { createRequire } from 'node:module'

function onFirstUse<Library>(name: string): () => Library {
  let library: Library | undefined
  return () => {
    library ??= createRequire(import.meta.url)(name) as Library
    return library
  }
}

// Together these would double the time that importing Turnout takes.
export const contentDisposition: () => typeof import('content-disposition') =
  onFirstUse('content-disposition')
export const lruCache: () => typeof import('lru-cache') = onFirstUse('lru-cache')
export const mimeTypes: () => typeof import('mime-types') = onFirstUse('mime-types')
export const negotiator: () => typeof import('negotiator') = onFirstUse('negotiator')
export const zlib: () => typeof import('node:zlib') = onFirstUse('node:zlib')
