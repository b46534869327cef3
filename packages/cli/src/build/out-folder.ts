// A built app may have written its database or uploads into its own folder, so a build removes only what one made.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathWithin } from './project.ts'

/** Lists the files that the build wrote, one a line. */
const LIST = 'built-files.txt'

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name !== '.DS_Store')
    .map((entry) => pathWithin(folder, join(entry.parentPath, entry.name)) as string)
    .sort()
}

export function refuseForeign(out: string): void {
  if (!existsSync(out)) return
  if (!statSync(out).isDirectory()) throw new Error(`${out} is a file. Name a folder with --out.`)
  if (!existsSync(join(out, LIST)) && readdirSync(out).some((name) => name !== '.DS_Store')) {
    throw new Error(
      `${out} holds files that turnout build did not make. Empty it, or name another with --out.`,
    )
  }
}

/** Puts the files of `fresh` in the place of the last build's. Gives the other files that `out` holds. */
export function replaceBuild(out: string, fresh: string): string[] {
  const list = join(out, LIST)
  const old = existsSync(list) ? readFileSync(list, 'utf8').split(/\r?\n/) : []
  for (const name of old.filter((name) => pathWithin(out, resolve(out, name)))) {
    rmSync(resolve(out, name), { force: true })
    removeIfEmpty(dirname(resolve(out, name)), resolve(out))
  }
  mkdirSync(out, { recursive: true })
  const kept = filesIn(out).filter((name) => name !== LIST)
  const made = filesIn(fresh)
  const taken = made.find((name) => kept.includes(name))
  if (taken) throw new Error(`${join(out, taken)} was not made by turnout build, and is in its way. Move it.`)
  // First, so that the next build can clear up after one that was interrupted.
  writeFileSync(list, `${made.join('\n')}\n`)
  for (const name of made) cpSync(join(fresh, name), join(out, name))
  return kept
}

function removeIfEmpty(folder: string, top: string): void {
  if (folder === top || !existsSync(folder) || readdirSync(folder).length > 0) return
  rmdirSync(folder)
  removeIfEmpty(dirname(folder), top)
}
