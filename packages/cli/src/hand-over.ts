import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { manifest, packageFolder } from './own-package.ts'

/**
 * Where `file` would import another copy of Turnout, runs that copy's command, which ends the process. An App opens
 * up only to its own copy, and only that copy finds the project's database driver.
 */
export async function handOverToTurnoutOf(file: string): Promise<void> {
  let folder: string
  try {
    folder = dirname(createRequire(file).resolve('turnout/package.json'))
  } catch {
    return
  }
  if (folder === resolve(packageFolder)) return
  process.removeAllListeners('beforeExit').removeAllListeners('uncaughtException')
  await import(pathToFileURL(join(folder, manifest(folder).bin.turnout)).href)
}
