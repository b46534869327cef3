import { randomUUID } from 'node:crypto'
import { open, unlink } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'

const CHUNK = 64 * 1024

/**
 * Reads `source` at its own pace into a temporary file, and streams that file as it grows. A slow download then
 * holds no database connection. Rejects if there is not even a first chunk.
 */
export async function spool(source: AsyncIterable<string | Uint8Array>): Promise<Readable> {
  const path = join(tmpdir(), `turnout-export-${randomUUID()}`)
  const file = await open(path, 'wx+', 0o600)
  // With no name, the file cannot outlive even a killed process.
  await unlink(path)
  let written = 0
  let sent = 0
  let isFull = false
  let failure: Error | undefined
  let wake = (): void => {}
  const news = (): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve
    })

  async function fill(): Promise<void> {
    for await (const chunk of source) {
      if (output.destroyed) break
      await file.appendFile(chunk)
      written += Buffer.byteLength(chunk)
      wake()
    }
  }

  async function nextChunk(): Promise<Buffer | null> {
    while (sent === written && !isFull) await news()
    if (failure) throw failure
    if (sent === written) return null
    const size = Math.min(CHUNK, written - sent)
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(size), 0, size, sent)
    sent += bytesRead
    return buffer.subarray(0, bytesRead)
  }

  const output = new Readable({
    read() {
      nextChunk().then(
        (chunk) => this.push(chunk),
        (error) => this.destroy(error),
      )
    },
    destroy(error, done) {
      filling.then(() => file.close()).then(() => done(error), done)
    },
  })
  const filling: Promise<void> = fill()
    .catch((error) => {
      failure = error
    })
    .then(() => {
      isFull = true
      wake()
    })

  await news()
  if (!failure) return output
  output.destroy()
  throw failure
}
