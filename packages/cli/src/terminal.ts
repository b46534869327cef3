import { stripVTControlCharacters } from 'node:util'

const STYLES = { bold: [1, 22], red: [31, 39] } as const

/** Kept, because an entry's own output is muted while it runs. */
const write = process.stdout.write.bind(process.stdout)

export function print(text: string): void {
  write(`${text}\n`)
}

export function printError(error: unknown): void {
  const { code, path } = (error ?? {}) as NodeJS.ErrnoException
  const message =
    code === 'ENOTDIR' && path ? `${path} lies in a file, where a folder is needed.` : oneLine(error)
  process.stderr.write(`${paint('red', 'turnout:', process.stderr)} ${message}\n`)
}

export function oneLine(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  return stripVTControlCharacters(message)
    .trim()
    .replace(/\s*[\r\n]\s*/g, ' ')
}

export function paint(
  style: keyof typeof STYLES,
  text: string,
  stream: { isTTY?: boolean } = process.stdout,
): string {
  const { NO_COLOR, TERM } = process.env
  const [on, off] = STYLES[style]
  return stream.isTTY && !NO_COLOR && TERM !== 'dumb' ? `\x1b[${on}m${text}\x1b[${off}m` : text
}

/** Rows in aligned columns, one line each. */
export function table(rows: readonly (readonly string[])[], heading?: readonly string[]): string {
  const all = heading ? [heading, ...rows] : rows
  const widths: number[] = []
  for (const row of all) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length)
  }
  const lines = all.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] as number))
      .join('  ')
      .trimEnd(),
  )
  return lines.map((line, index) => (heading && index === 0 ? paint('bold', line) : line)).join('\n')
}

/** Ends the process once its output has gone, whatever timers and connections an entry left open. */
export async function exit(code: number): Promise<never> {
  await new Promise((done) => write('', done))
  await new Promise((done) => process.stderr.write('', done))
  process.exit(code)
}
