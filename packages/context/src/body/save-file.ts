import { chmod, mkdir, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { ignore } from './refusals.ts'

/** Has `write` make a draft beside `target`, then renames it, so that `target` is never seen half written. */
export async function saveFile(target: string, write: (draft: string) => Promise<void>): Promise<void> {
  const existing = await stat(target).catch(ignore)
  if (existing && !existing.isFile()) {
    throw new Error(
      `Cannot save an upload to ${JSON.stringify(target)}: that is a folder or a device, not a file`,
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

/** A native promise cannot tell whether anybody waits for it. `await` calls the `then` of a subclass. */
class Saving<Result> extends Promise<Result> {
  isAwaited = false

  // biome-ignore lint/suspicious/noThenProperty: this is a promise
  override then<Value = Result, Fallback = never>(
    onDone?: ((result: Result) => Value | PromiseLike<Value>) | null,
    onError?: ((error: unknown) => Fallback | PromiseLike<Fallback>) | null,
  ): Promise<Value | Fallback> {
    this.isAwaited = true
    return super.then(onDone, onError)
  }
}

/** A save that fails while nothing waits for it must neither end the process nor lose the file in silence. */
export function warnUnlessAwaited(target: string, save: Promise<void>): Promise<void> {
  const saving = new Saving<void>((resolve) => resolve(save))
  saving.catch(({ message }) => {
    if (saving.isAwaited) return
    process.emitWarning(
      `An upload was not saved to ${JSON.stringify(target)}, and saveTo() was not awaited: ${JSON.stringify(message)}`,
    )
  })
  saving.isAwaited = false
  return saving
}
