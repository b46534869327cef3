import { lstat, readdir } from 'node:fs/promises'
import { join } from 'node:path'

const MAX_PATH_LENGTH = 4096
const MAX_NAME_LENGTH = 255
// On Windows a colon starts a drive or a stream, and a final dot or space is ignored.
const FORBIDDEN = process.platform === 'win32' ? /[/\\\0:]|[. ]$/ : /[/\\\0]/
// Printable ASCII without the marks of Windows' aliases (`:`, `~`, a final dot or space): only its case can vary.
const ONLY_CASE_VARIES = /^[ -9;-}]*[!--/-9;-}]$/

/** Whether `name` is a single step down, and not hidden. */
export function isServableName(name: string): boolean {
  if (name === '' || name.length > MAX_NAME_LENGTH || FORBIDDEN.test(name)) return false
  return name[0] !== '.' || name === '.well-known'
}

/** The names along a URL path that is decoded but for `%2F` and `%25`. Undefined if it can name no file. */
export function namesInUrlPath(path: string): string[] | undefined {
  if (path === '') return []
  if (path[0] !== '/' || path.length > MAX_PATH_LENGTH || /%(?!25)/.test(path)) return undefined
  const names = path.slice(1).replaceAll('%25', '%').split('/')
  return names.every(isServableName) ? names : undefined
}

/** Whether an existing path is spelt as its directories list it. Many disks also answer to other spellings. */
export async function isSpeltAsListed(root: string, names: readonly string[]): Promise<boolean> {
  let folder = root
  for (const name of names) {
    if ((await mayBeAlias(folder, name)) && !(await readdir(folder)).includes(name)) return false
    folder = join(folder, name)
  }
  return true
}

/** Spares most look-ups the listing of a directory, which can be long. */
async function mayBeAlias(folder: string, name: string): Promise<boolean> {
  if (!ONLY_CASE_VARIES.test(name)) return true
  const otherCase = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase()
  if (otherCase === name) return false
  return lstat(join(folder, otherCase)).then(
    () => true,
    (error: NodeJS.ErrnoException) => error.code !== 'ENOENT',
  )
}
