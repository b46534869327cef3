import { createRequire } from 'node:module'
import uws from '@trufflesuite/uws-js-unofficial'
import { listen } from '../src/index.ts'

export { uws }

export const enginePath = createRequire(import.meta.url).resolve('@trufflesuite/uws-js-unofficial')

/** The npm build has binaries for Node 20 and older, and falls back to JavaScript elsewhere. */
export const hasBinary = String(uws.App).includes('[native code]')

export const listenOnUws = (app, options) => listen(app, uws, options)

/**
 * The shared tests that ask for something which the engine does otherwise, by how their names begin.
 * docs/uws.md lists each difference, and differences.test.ts tests what happens instead.
 */
const DIFFERENCES = {
  'a client that never stops sending': 'Content-Length has at most nine digits',
  'Expect: 100-continue is granted only': 'the engine always grants it',
  'reads headers in any case; an underscore': 'a header name cannot hold an underscore',
  'finishes a busy connection with Connection: close, and ends idle': 'idle connections end last',
  'takes methods as a list or a string': 'there are no custom methods',
  'no path gets past the guard on its prefix': 'a target cannot be an absolute URL',
  'sends the headers of a silent event stream': 'a silent event stream opens with a comment',
  'ends event streams cleanly when the app closes': 'a silent event stream opens with a comment',
}

export const differenceIn = (test: string) =>
  Object.entries(DIFFERENCES).find(([start]) => test.startsWith(start))?.[1]
