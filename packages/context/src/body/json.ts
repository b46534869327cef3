import { HttpError } from '../http-error.ts'
import type { Limits } from '../request/limits.ts'
import { describeJsonFault } from './json-fault.ts'
import { overLimit } from './refusals.ts'

// Each letter as itself or as an escape. A quote inside a string follows a backslash, so only a key matches.
const PROTO_KEY =
  /[{,]\s*"(?:_|\\u005[fF]){2}(?:p|\\u0070)(?:r|\\u0072)(?:o|\\u006[fF])(?:t|\\u0074)(?:o|\\u006[fF])(?:_|\\u005[fF]){2}"\s*:/

/** Both checks read the text, so that a refused document is never built. */
export function parseJson(text: string, limits: Readonly<Limits>): unknown {
  // A level takes two characters, so a small document cannot be too deep.
  if (text.length > 2 * limits.depth && isDeeperThan(text, limits.depth)) throw overLimit('depth', limits)
  if ((text.includes('__proto__') || text.includes('\\u00')) && PROTO_KEY.test(text)) {
    throw new HttpError(400, 'The JSON has a "__proto__" key, which is not allowed')
  }
  try {
    return JSON.parse(text)
  } catch {
    // The engine's own message quotes the body, and often lacks a position.
    throw new HttpError(400, `The body is not valid JSON: ${describeJsonFault(text)}`)
  }
}

const QUOTE = 0x22
const BACKSLASH = 0x5c

function isDeeperThan(text: string, limit: number): boolean {
  let depth = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === QUOTE) index = closingQuote(text, index)
    else if (code === 0x5d || code === 0x7d) depth--
    else if ((code === 0x5b || code === 0x7b) && ++depth > limit) return true
  }
  return false
}

function closingQuote(text: string, opening: number): number {
  for (let index = text.indexOf('"', opening + 1); index !== -1; index = text.indexOf('"', index + 1)) {
    let backslashes = 0
    while (text.charCodeAt(index - 1 - backslashes) === BACKSLASH) backslashes++
    if (backslashes % 2 === 0) return index
  }
  return text.length
}
