import { hasMethods } from '@turnout/options'
import type { RedisClient } from '../stores/redis-link.ts'

/** What the second connection has in ioredis or node-redis. */
interface Connection {
  status?: string
  on(event: string, listener: (...given: never[]) => void): unknown
  connect(): Promise<unknown>
  subscribe(channel: string, listener?: (text: string) => void): Promise<unknown>
  disconnect(): unknown
  destroy?(): unknown
}

export interface Hearer {
  message(text: string): void
  /** Messages arrive from now on. */
  up(): void
  /** They do not, until the next `up`. */
  down(error: unknown): void
}

/**
 * Hears one channel, on a copy of the client, since a connection that subscribes can do nothing else.
 * The copy reconnects by the client's settings. Gives the function that hangs up.
 */
export function listenTo(client: RedisClient, channel: string, hearer: Hearer): () => void {
  const connection = (client as unknown as { duplicate(): Connection }).duplicate()
  const isIoredis = hasMethods(client, 'defineCommand')
  let isClosed = false
  const down = (error: unknown = new Error('The connection to Redis closed')): void => {
    if (!isClosed) hearer.down(error)
  }

  connection.on('error', down)
  connection.on('reconnecting', () => down())
  connection.on('end', () => down())
  connection.on('ready', () => {
    if (isClosed) return hangUp()
    const subscribed = isIoredis
      ? connection.subscribe(channel)
      : connection.subscribe(channel, hearer.message)
    subscribed.then(hearer.up, down)
  })
  if (isIoredis) connection.on('message', (_channel: string, text: string) => hearer.message(text))
  if (!isIoredis || connection.status === 'wait') connection.connect().catch(down)

  function hangUp(): void {
    isClosed = true
    try {
      Promise.resolve(connection.destroy ? connection.destroy() : connection.disconnect()).catch(() => {})
    } catch {
      // node-redis throws if it had given up already.
    }
  }
  return hangUp
}
