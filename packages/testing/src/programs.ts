import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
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
  return findProgram(name, folders) ?? missing(name, `sudo apt-get install ${debianPackage}`)
}

/**
 * The same for a program that scripts/install-programs.js installs, under the name `installed`.
 *
 * @example
 * const node24 = needInstalled('node-24', 'node')
 */
export function needInstalled(installed: string, program: string = installed): string | undefined {
  const path = join(homedir(), '.cache', 'turnout', installed, 'bin', program)
  return existsSync(path) ? path : missing(installed, `node scripts/install-programs.js ${installed}`)
}

function missing(name: string, command: string): undefined {
  const advice = `${name} is missing. Install it with: ${command}`
  if (process.env.TURNOUT_NO_SKIP) throw new Error(advice)
  process.stderr.write(`Skipping tests: ${advice}\n`)
  return undefined
}
