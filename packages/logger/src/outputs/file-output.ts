import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  statSync,
  writeSync,
} from 'node:fs'
import { dirname } from 'node:path'
import { reasonOf } from '../plain-value.ts'
import { isExiting, pendingAtExit } from './exit.ts'
import { Fallback, type Output } from './output.ts'
import { PipeOutput } from './pipe-output.ts'
import { stderrOutput } from './standard-outputs.ts'

const BATCH_CHARACTERS = 16 * 1024
const REOPEN_AFTER_MS = 1000
const openFiles = new Map<string, FileOutput>()

/**
 * Gathers the lines of one turn of the event loop and appends them in a single write. The system keeps each such
 * write in one piece, which is what lets processes share the file.
 */
export class FileOutput implements Output {
  readonly isTerminal = false
  readonly #path: string
  readonly #fallback: Fallback
  readonly #writeBatch = (): void => {
    this.#isScheduled = false
    this.#append()
  }
  #users = 0
  #descriptor: number | undefined
  /** Set where the path is a named pipe or a device, which can refuse a write for now. */
  #pipe: PipeOutput | undefined
  #droppedEarlier = 0
  /** When the path was last opened, or seen to lead to the open file. */
  #checkedAt = 0
  #batch = ''
  #isScheduled = false
  #endsInCutLine = false

  /** Loggers of one path share an output, so their records stay in order. */
  static acquire(path: string): FileOutput {
    const output = openFiles.get(path) ?? new FileOutput(path)
    openFiles.set(path, output)
    pendingAtExit.add(output.#writeBatch)
    output.#users++
    output.reopen()
    return output
  }

  private constructor(path: string) {
    this.#path = path
    this.#fallback = new Fallback(path, stderrOutput)
  }

  get dropped(): number {
    return this.#droppedEarlier + (this.#pipe?.dropped ?? 0)
  }

  write(lines: string, urgent: boolean): void {
    if (this.#pipe) {
      this.#pipe.write(lines)
      return
    }
    this.#batch += lines
    if (urgent || this.#batch.length >= BATCH_CHARACTERS || this.#users === 0 || isExiting()) this.#append()
    else if (!this.#isScheduled) {
      this.#isScheduled = true
      setImmediate(this.#writeBatch)
    }
  }

  async flush(): Promise<void> {
    this.#append()
    await (this.#pipe ?? this.#fallback).flush()
  }

  reopen(): void {
    if (this.#users === 0) return
    this.#append()
    this.#close()
    this.#open()
  }

  release(): void {
    if (--this.#users > 0) return
    this.#append()
    this.#close()
    openFiles.delete(this.#path)
    pendingAtExit.delete(this.#writeBatch)
  }

  #append(): void {
    const lines = this.#batch
    if (lines === '') return
    this.#batch = ''
    // A record that comes after close() still reaches the file, which is opened just for it.
    const isClosed = this.#users === 0
    if (isClosed || performance.now() - this.#checkedAt >= REOPEN_AFTER_MS) this.#followPath()
    if (this.#pipe) this.#pipe.write(lines)
    else if (this.#descriptor === undefined) this.#fallback.write(lines)
    else this.#writeAll(this.#descriptor, lines)
    if (isClosed) this.#close()
  }

  /** Records for a file that was rotated or deleted would go where nobody reads them. */
  #followPath(): void {
    this.#checkedAt = performance.now()
    if (this.#pipe || (this.#descriptor !== undefined && !hasMoved(this.#path, this.#descriptor))) return
    this.#close()
    this.#open()
  }

  #writeAll(descriptor: number, lines: string): void {
    let written = 0
    try {
      if (this.#endsInCutLine) writeSync(descriptor, '\n')
      this.#endsInCutLine = false
      written = writeSync(descriptor, lines)
      const length = Buffer.byteLength(lines)
      while (written < length) written += writeSync(descriptor, Buffer.from(lines), written)
    } catch (error) {
      const bytes = Buffer.from(lines)
      const wholeLines = written === 0 ? 0 : bytes.lastIndexOf(10, written - 1) + 1
      this.#endsInCutLine ||= wholeLines < written
      this.#fallback.warn(reasonOf(error))
      this.#fallback.write(bytes.toString('utf8', wholeLines))
    }
  }

  #open(): void {
    this.#checkedAt = performance.now()
    try {
      makeFolder(dirname(this.#path))
      // Without O_NONBLOCK, opening a named pipe waits for a reader.
      const { O_WRONLY, O_APPEND, O_CREAT, O_NONBLOCK } = constants
      this.#descriptor = openSync(this.#path, O_WRONLY | O_APPEND | O_CREAT | O_NONBLOCK)
      if (!fstatSync(this.#descriptor).isFile()) this.#pipe = new PipeOutput(this.#descriptor, this.#fallback)
    } catch (error) {
      this.#fallback.warn(reasonOf(error))
    }
  }

  #close(): void {
    this.#pipe?.finish()
    this.#droppedEarlier = this.dropped
    this.#pipe = undefined
    try {
      if (this.#descriptor !== undefined) closeSync(this.#descriptor)
    } catch (error) {
      this.#fallback.warn(reasonOf(error))
    }
    this.#descriptor = undefined
  }
}

function hasMoved(path: string, descriptor: number): boolean {
  try {
    const named = statSync(path, { bigint: true, throwIfNoEntry: false })
    const open = fstatSync(descriptor, { bigint: true })
    return named?.ino !== open.ino || named.dev !== open.dev
  } catch {
    // A process that has dropped its privileges may no longer see the file that it can still write.
    return false
  }
}

/** Node's recursive mkdir never returns where a parent exists but refuses children with ENOENT, as /proc does. */
function makeFolder(folder: string): void {
  if (existsSync(folder) || dirname(folder) === folder) return
  makeFolder(dirname(folder))
  try {
    mkdirSync(folder)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  }
}
