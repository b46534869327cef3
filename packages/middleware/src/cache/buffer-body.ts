import { Readable } from 'node:stream'
import type { Reply } from '@turnout/app'
import { isEventStream } from '../header-lists.ts'

/** A fetched Response is a stream that is over in a moment. A feed never is, and must not be held back. */
const PATIENCE_MS = 250

type Step = IteratorResult<string | Uint8Array>

function resume(
  source: Readable,
  taken: Uint8Array[],
  step: Promise<Step>,
  rest: AsyncIterator<unknown>,
): Readable {
  async function* chunks(): AsyncGenerator<unknown> {
    yield* taken.splice(0)
    for (let next: IteratorResult<unknown> = await step; !next.done; next = await rest.next())
      yield next.value
  }
  return Readable.from(chunks(), { objectMode: false }).once('close', () => source.destroy())
}

/** Turns a reply's stream into bytes if it is short and ends soon. Otherwise the stream goes out whole. */
export async function bufferBody(reply: Reply, maxBytes: number): Promise<void> {
  const source = reply.body
  if (!(source instanceof Readable) || isEventStream(reply)) return
  if (Number(reply.headers['content-length']) > maxBytes) return
  const chunks = source[Symbol.asyncIterator]()
  const taken: Uint8Array[] = []
  let size = 0
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), PATIENCE_MS)
  })
  try {
    for (;;) {
      const step: Promise<Step> = chunks.next()
      const next = await Promise.race([late, step])
      if (next?.done) break
      const chunk = typeof next?.value === 'string' ? Buffer.from(next.value) : next?.value
      size += chunk?.length ?? 0
      if (!chunk || size > maxBytes) {
        reply.body = resume(source, taken, step, chunks)
        return
      }
      taken.push(chunk)
    }
    reply.body = Buffer.concat(taken)
  } finally {
    clearTimeout(timer)
  }
}
