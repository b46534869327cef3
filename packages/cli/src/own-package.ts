import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Manifest {
  name: string
  version: string
  files: string[]
  bin: { turnout: string }
  [field: string]: unknown
}

/** The folder of the Turnout that is running. Its code is bundled into dist/. */
export const packageFolder: string = dirname(dirname(fileURLToPath(import.meta.url)))

export function manifest(folder: string = packageFolder): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, ''))
}
