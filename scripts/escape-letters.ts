import type { Rolldown } from 'tsdown'

const BEYOND_ASCII = /[\u0080-\uffff]/g
const escaped = (letter: string) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`

/** One letter beyond ASCII would make Node decode a whole file the slow way, and keep it at twice the size. */
export const escapeLetters: Rolldown.Plugin = {
  name: 'escape-letters',
  // After `renderChunk` the bundler prints the code anew, and would undo the escapes.
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk' && file.fileName.endsWith('.js'))
        file.code = file.code.replace(BEYOND_ASCII, escaped)
    }
  },
}
