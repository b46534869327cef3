import { chmod, mkdir, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { ignore } from '../unawaited.ts'

/** Has `write` make a draft beside `target`, then renames it, so that `target` is never seen half written. */
export async function saveFile(target: string, write: (draft: string) => Promise<void>): Promise<void> {
  const existing = await stat(target).catch(ignore)
  if (existing && !existing.isFile()) {
    throw new Error(
      `Cannot save an upload to ${JSON.stringify(target)}: that is a folder or a device, not a file.`,
    )
  }
  await mkdir(dirname(target), { recursive: true })
  const draft = join(dirname(target), `.turnout-${crypto.randomUUID()}`)
  try {
    const mode = existing ? existing.mode : await modeOfNewFile(draft)
    await write(draft)
    // Some file systems have no modes, and refuse.
    await chmod(draft, mode & 0o666).catch(ignore)
    await rename(draft, target)
  } catch (error) {
    await rm(draft, { force: true }).catch(ignore)
    throw error
  }
}

// Found by trying: reading the umask changes it for a moment, under the feet of other threads.
async function modeOfNewFile(path: string): Promise<number> {
  await writeFile(path, '', { flag: 'wx' })
  const { mode } = await stat(path)
  await rm(path)
  return mode
}
