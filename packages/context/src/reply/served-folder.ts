import { existsSync } from 'node:fs'
import { isAbsolute, join, relative, resolve } from 'node:path'

/** Outside the project, the project itself, or the server's code. */
const NEVER_COPIED = /^(\.\.|bundle|node_modules|)([\\/]|$)/

/**
 * Where a folder of files to send lies. In an app from `turnout build`, a relative one that the build copied means
 * that copy. Any other stays where the app's own writes go.
 */
export function servedFolder(root: string, folder: string): string {
  const path = resolve(root, folder)
  const built = process.env.TURNOUT_BUILD_DIR
  if (!built || isAbsolute(folder)) return path
  const way = relative('.', path)
  return !NEVER_COPIED.test(way) && existsSync(join(built, way)) ? join(built, way) : path
}
