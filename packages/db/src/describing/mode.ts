import { statSync } from 'node:fs'

/**
 * While the `turnout` command describes an app, the scratch folder that it made for that. A variable carries it, so
 * that it also reaches the entry's workers, its child processes and any other copy of Turnout.
 */
export function describingFolder(): string | undefined {
  const folder = process.env.TURNOUT_DESCRIBING
  if (!folder) return undefined
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder
  throw new Error(
    'Only the turnout command may set TURNOUT_DESCRIBING, under which no write is kept. Unset it.',
  )
}

const told = new Set<string>()

/** Tells whoever runs the command where the entry saw something else than it would in a real start. */
export function tellOnce(notice: string): void {
  if (!told.has(notice)) console.error(`turnout: ${notice}`)
  told.add(notice)
}

/** The same, for what matters only if the command fails. */
export function tellOnFailure(notice: string): void {
  if (!told.has(notice)) process.once('exit', (code) => code === 1 && console.error(`turnout: ${notice}`))
  told.add(notice)
}

/** A statement from its first word on. MySQL runs what a comment that opens with ! holds. */
export function fromFirstWord(sql: string): string {
  return sql.replace(/^(?:[\s(;]|--.*\n|\/\*(?!M?!)[\s\S]*?\*\/)*/, '')
}
