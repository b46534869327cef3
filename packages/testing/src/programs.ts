import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The full path of a program on PATH, in sbin, or in one of `folders`. */
export function findProgram(name: string, folders: string[] = []): string | undefined {
  const places = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', ...folders]
  return places.map((folder) => join(folder, name)).find((path) => existsSync(path))
}

/**
 * For `describe.skipIf(!needProgram(...))`. Says how to install a missing program, and throws instead where
 * TURNOUT_NO_SKIP is set, so that CI cannot pass by skipping.
 */
export function needProgram(name: string, debianPackage: string, folders?: string[]): string | undefined {
  const path = findProgram(name, folders)
  if (path) return path
  const advice = `${name} is missing. Install it with: sudo apt-get install ${debianPackage}`
  if (process.env.TURNOUT_NO_SKIP) throw new Error(advice)
  process.stderr.write(`Skipping tests: ${advice}\n`)
  return undefined
}
