import { noticeLine } from '../formats.ts'

/** Where lines go. No method throws. */
export interface Output {
  readonly isTerminal: boolean
  /** How many records were given up. */
  readonly dropped: number
  /** Takes whole lines. `urgent` ones do not wait for a batch to fill. */
  write(lines: string, urgent: boolean): void
  flush(): Promise<void>
}

/** How much may wait for a reader that is behind. */
export const BACKLOG_BYTES: number = 16 * 1024 * 1024

/** A reader that takes nothing for this long has stalled; until then it is only slow. */
export const STALL_MS = 3000

export function droppedLine(count: number, isTerminal: boolean): string {
  return noticeLine(`Dropped ${count} log records because their reader had stalled`, isTerminal, {
    dropped: count,
  })
}

export function countLines(lines: string): number {
  let count = 0
  for (let end = lines.indexOf('\n'); end !== -1; end = lines.indexOf('\n', end + 1)) count++
  return count
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

/** Sends what a broken destination cannot take to stderr, after one warning. */
export class Fallback {
  readonly #destination: string
  readonly #stderr: () => Output
  #hasWarned = false

  constructor(destination: string, stderr: () => Output) {
    this.#destination = destination
    this.#stderr = stderr
  }

  warn(reason: string): void {
    if (this.#hasWarned) return
    this.#hasWarned = true
    const message = `Cannot write the log to ${this.#destination} (${reason}), so records go to stderr`
    this.write(noticeLine(message, this.#stderr().isTerminal))
  }

  write(lines: string): void {
    this.#stderr().write(lines, true)
  }

  async flush(): Promise<void> {
    if (this.#hasWarned) await this.#stderr().flush()
  }
}
