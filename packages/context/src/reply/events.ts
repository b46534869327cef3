import { Readable } from 'node:stream'
import { toJson } from './json.ts'

export interface ServerEvent<Data = unknown> {
  /** A string goes as it is; anything else as JSON. */
  data: Data
  event?: string
  id?: string | number
  /** Milliseconds that the browser waits before it reconnects. */
  retry?: number
}

/** Well below the minute after which proxies tend to drop a silent connection. */
const KEEP_ALIVE_MS = 15_000

function field(name: string, value: string | number | undefined): string {
  if (value === undefined) return ''
  if (/[\r\n\0]/.test(String(value))) throw new TypeError(`An event's ${name} cannot hold a line break.`)
  return `${name}: ${value}\n`
}

/** Gives an event's data as it is sent. */
type WriteData = (message: ServerEvent) => string | Promise<string>

const writeWhole: WriteData = ({ data }) => (typeof data === 'string' ? data : toJson(data))

async function formatEvent(message: ServerEvent, writeData: WriteData): Promise<string> {
  if (typeof message !== 'object' || message === null) {
    throw new TypeError(`sendEvents needs objects like { data }, not a ${typeof message}.`)
  }
  const { event, id, retry } = message
  const lines = (await writeData(message)).replace(/\r\n?|\n/g, '\ndata: ')
  return `${field('event', event)}${field('id', id)}${field('retry', retry)}data: ${lines}\n\n`
}

/** Asks `source` for an event only when the client has taken the earlier ones. */
export function eventStream(
  source: AsyncIterable<ServerEvent>,
  onLateError: (error: unknown) => void,
  writeData: WriteData = writeWhole,
): Readable {
  const events = source[Symbol.asyncIterator]()
  let isAsking = false
  const keepAlive = setInterval(
    () => stream.readableLength === 0 && stream.push(':\n\n'),
    KEEP_ALIVE_MS,
  ).unref()

  async function pushNext(): Promise<void> {
    isAsking = true
    const { done, value } = await events.next()
    const text = done || stream.destroyed ? null : await formatEvent(value, writeData)
    isAsking = false
    if (done) clearInterval(keepAlive)
    if (!stream.destroyed) stream.push(text)
  }

  const stream = new Readable({
    read() {
      if (!isAsking)
        pushNext().catch((error) => (stream.destroyed ? onLateError(error) : stream.destroy(error)))
    },
    destroy(error, done) {
      clearInterval(keepAlive)
      // Not awaited: a generator that is waiting for something returns only once that has come.
      Promise.resolve()
        .then(() => events.return?.())
        .catch(onLateError)
      done(error)
    },
  })
  return stream
}
