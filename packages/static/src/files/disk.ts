import { type BigIntStats, constants } from 'node:fs'
import { type FileHandle, open, realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'
import { isServableName } from './names.ts'

/** A path below a root, as the names along it, each of which is servable. */
export interface Place {
  readonly root: string
  readonly names: readonly string[]
  readonly followSymlinks: boolean
}

export interface OpenFile {
  readonly handle: FileHandle
  readonly stats: BigIntStats
}

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EINVAL', 'EILSEQ', 'ENXIO'])

/** Any other fault, such as running out of descriptors, must not pass for a 404. */
function unlessAbsent(error: unknown): undefined {
  if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined
  throw error
}

/** Like `unlessAbsent`, and a directory that may not be entered holds nothing. */
export function unlessUnreachable(error: unknown): undefined {
  const { code } = error as NodeJS.ErrnoException
  return code === 'EACCES' || code === 'EPERM' ? undefined : unlessAbsent(error)
}

/** The path from `root` down to `path`, or undefined if `path` is not inside it. */
export function pathBelow(root: string, path: string): string | undefined {
  const below = relative(root, path)
  return below === '..' || below.startsWith(`..${sep}`) || isAbsolute(below) ? undefined : below
}

async function resolveInside({ root, names, followSymlinks }: Place): Promise<string | undefined> {
  // Resolved each time, since the root may be a symlink that a deploy swaps.
  const realRoot = await realpath(root)
  const path = await realpath(join(realRoot, ...names))
  if (followSymlinks) return path
  const below = pathBelow(realRoot, path)
  return below === '' || below?.split(sep).every(isServableName) ? path : undefined
}

/** What is at `place`, unless a symlink leads out of the root or to something hidden. */
export async function inspect(place: Place): Promise<BigIntStats | undefined> {
  try {
    // First, so that a miss costs one call.
    const stats = await stat(join(place.root, ...place.names), { bigint: true })
    return (await resolveInside(place)) === undefined ? undefined : stats
  } catch (error) {
    return unlessUnreachable(error)
  }
}

/** Opens the regular file at `place`. The stats are the descriptor's, whatever happens to the name. */
export async function openFile(place: Place): Promise<OpenFile | undefined> {
  const path = await resolveInside(place).catch(unlessUnreachable)
  if (path === undefined) return undefined
  // The name may have become a symlink or a named pipe since it was checked; neither is followed or waited for.
  const handle = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK).catch(
    unlessAbsent,
  )
  let file: OpenFile | undefined
  try {
    const stats = await handle?.stat({ bigint: true })
    if (handle && stats?.isFile()) file = { handle, stats }
    return file
  } finally {
    if (!file) await handle?.close()
  }
}

/** Differs whenever the content may: a program can set a file's mtime back, but not its ctime. */
export function versionOf(stats: BigIntStats): string {
  return `${stats.ino}-${stats.size}-${stats.mtimeNs}-${stats.ctimeNs}`
}

/** Reads a file whole and closes it. One that is written to meanwhile is read again, a few times at most. */
export async function readAndClose(
  { handle, stats }: OpenFile,
  maxBytes: number,
): Promise<{ bytes: Buffer; stats: BigIntStats }> {
  try {
    for (let triesLeft = 2; ; triesLeft--) {
      const bytes = await readUpTo(handle, Number(stats.size))
      const after = await handle.stat({ bigint: true })
      const isSteady = after.size === stats.size && after.mtimeNs === stats.mtimeNs
      if (isSteady || triesLeft === 0 || after.size > maxBytes) return { bytes, stats }
      stats = after
    }
  } finally {
    await handle.close()
  }
}

async function readUpTo(handle: FileHandle, size: number): Promise<Buffer> {
  // Not from the shared pool, of which a small cached file would pin a whole block.
  const bytes = Buffer.allocUnsafeSlow(size)
  let filled = 0
  while (filled < size) {
    const { bytesRead } = await handle.read(bytes, filled, size - filled, filled)
    if (bytesRead === 0) return bytes.subarray(0, filled)
    filled += bytesRead
  }
  return bytes
}
