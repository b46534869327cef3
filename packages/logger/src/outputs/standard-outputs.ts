import { constants, fstatSync, openSync } from 'node:fs'
import { Fallback, type Output } from './output.ts'
import { PipeOutput } from './pipe-output.ts'
import { type LogStream, StreamOutput } from './stream-output.ts'

let stderr: Output | undefined
let stdout: Output | undefined
const streams = new WeakMap<LogStream, Output>()

export function stderrOutput(): Output {
  stderr ??= standardOutput(process.stderr, 2, undefined)
  return stderr
}

export function stdoutOutput(): Output {
  stdout ??= standardOutput(process.stdout, 1, new Fallback('stdout', stderrOutput))
  return stdout
}

/** One output a stream, so that it gets one error listener however many loggers use it. */
export function streamOutput(stream: LogStream): Output {
  const { fd } = stream as { fd?: unknown }
  if (fd === 1 && stream === process.stdout) return stdoutOutput()
  if (fd === 2 && stream === process.stderr) return stderrOutput()
  const output = streams.get(stream) ?? new StreamOutput(stream, new Fallback('its stream', stderrOutput))
  streams.set(stream, output)
  return output
}

/**
 * Node's own stream queues without bound for a full pipe and forgets the queue at exit, so only terminals go through
 * it. Making that stream has also put a pipe or socket into non-blocking mode.
 */
function standardOutput(
  stream: NodeJS.WriteStream,
  descriptor: number,
  fallback: Fallback | undefined,
): Output {
  if (stream.isTTY) return new StreamOutput(stream, fallback)
  return new PipeOutput(privateDescriptor(descriptor), fallback)
}

/** A child process that inherits a pipe puts it back into blocking mode. On Linux a second opening is safe from that. */
function privateDescriptor(descriptor: number): number {
  try {
    if (process.platform !== 'linux' || !fstatSync(descriptor).isFIFO()) return descriptor
    return openSync(`/proc/self/fd/${descriptor}`, constants.O_WRONLY | constants.O_NONBLOCK)
  } catch {
    return descriptor
  }
}
