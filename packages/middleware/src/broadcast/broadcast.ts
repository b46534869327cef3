import { Logger } from '@turnout/app'
import { checkOptions, hasMethods, LOGGER, type Rules, TEXT, wholeNumber } from '@turnout/options'
import { REDIS_CLIENT, type RedisClient } from '../stores/redis-link.ts'
import type { Socket } from '../websocket/socket.ts'
import { Relay } from './relay.ts'
import { MissedMessages, Subscription } from './subscription.ts'

export interface BroadcastOptions {
  /** Carries the messages to other processes. Without it they stay in this one. */
  redis?: RedisClient | undefined
  /** Broadcasts of one name share their messages through Redis, so each needs its own. */
  name?: string | undefined
  /** A subscriber for which more than this is waiting is dropped at the next message; 4 MiB. */
  maxBufferedBytes?: number | undefined
  /** Hears when Redis fails and when it is back. */
  logger?: Logger | undefined
}

/** A subscriber gets each message of its topic. Once it has missed one, its subscription ends. */
export interface Broadcast<Message> {
  /** Sends a copy, by way of JSON. Gives false, and never rejects, if Redis did not confirm it. */
  publish(topic: string, message: Message): Promise<boolean>
  /** The topic's messages from now on, for `ctx.sendEvents`. */
  events(topic: string): AsyncIterable<{ data: Message }>
  /** Sends the topic's messages to a WebSocket until `signal`, which is `ctx.signal`, is aborted. */
  forward(topic: string, socket: Socket, signal: AbortSignal): Promise<void>
  /** The topic's messages from now on, for a loop of your own. The loop throws if it has missed some. */
  subscribe(topic: string, signal?: AbortSignal): AsyncIterableIterator<Message>
  /** Resolves once other processes are heard, or the first try has failed. */
  ready(): Promise<void>
  /** Ends every subscription, and the connection that it opened to Redis. */
  close(): void
}

const RULES: Rules = {
  redis: [REDIS_CLIENT[0], (client) => REDIS_CLIENT[1](client) && hasMethods(client, 'duplicate')],
  name: TEXT,
  maxBufferedBytes: wholeNumber(0),
  logger: LOGGER,
}

/** "Try again later". */
const RECONNECT = 1013

/**
 * Publishes messages to the event streams and WebSockets that follow a topic.
 *
 * @example
 * const news = broadcast<{ title: string }>()
 * app.get('/news', (ctx) => ctx.sendEvents(news.events('sport')))
 * await news.publish('sport', { title: 'A draw' })
 */
export function broadcast<Message = unknown>(options: BroadcastOptions = {}): Broadcast<Message> {
  checkOptions('broadcast()', options, RULES)
  const { redis, name, maxBufferedBytes = 4 * 2 ** 20, logger = new Logger() } = options
  if (redis && !name) {
    throw new TypeError("broadcast() needs a 'name' with 'redis', to keep its messages apart from others'.")
  }
  const topics = new Map<string, Set<Subscription<Message>>>()
  let isClosed = false

  function deliver(topic: string, json: string): void {
    for (const subscription of topics.get(topic) ?? []) subscription.push(json)
  }

  function endAll(failure?: Error): void {
    for (const members of topics.values()) for (const subscription of members) subscription.end(failure)
  }

  const missed = (): void => endAll(new MissedMessages('Messages were lost while Redis was not reachable.'))
  const relay = redis && new Relay(redis, `turnout:broadcast:${name}`, { deliver, missed }, logger)

  function subscribe(topic: string, signal?: AbortSignal): Subscription<Message> {
    checkTopic(topic)
    if (signal !== undefined && !(signal instanceof AbortSignal)) {
      throw new TypeError('A subscription ends at an AbortSignal, such as ctx.signal.')
    }
    const members = topics.get(topic) ?? new Set()
    const cancel = (): void => subscription.cancel()
    const subscription = new Subscription<Message>(maxBufferedBytes, () => {
      signal?.removeEventListener('abort', cancel)
      members.delete(subscription)
      if (members.size === 0) topics.delete(topic)
    })
    topics.set(topic, members.add(subscription))
    if (isClosed || signal?.aborted) cancel()
    else signal?.addEventListener('abort', cancel)
    return subscription
  }

  return {
    subscribe,
    publish(topic, message) {
      checkTopic(topic)
      const json = JSON.stringify(message)
      if (json === undefined) throw new TypeError('publish() needs a message that JSON can hold.')
      deliver(topic, json)
      return relay?.send(topic, json) ?? Promise.resolve(true)
    },
    events(topic) {
      checkTopic(topic)
      return { [Symbol.asyncIterator]: () => asEvents(subscribe(topic)) }
    },
    async forward(topic, socket, signal) {
      try {
        for await (const message of subscribe(topic, signal)) {
          if (!socket.send(typeof message === 'string' ? message : JSON.stringify(message))) return
        }
      } catch (error) {
        if (!(error instanceof MissedMessages)) throw error
        socket.close(RECONNECT, 'Messages were missed')
      }
    },
    ready: async () => relay?.ready,
    close() {
      isClosed = true
      endAll()
      relay?.close()
    },
  }
}

/** The stream just ends where messages were missed, at which a browser connects again. */
function asEvents<Message>(subscription: Subscription<Message>): AsyncIterator<{ data: Message }> {
  const end = { done: true, value: undefined } as const
  return {
    next: () =>
      subscription.next().then(
        ({ done, value }) => (done ? end : { value: { data: value } }),
        () => end,
      ),
    return: () => subscription.return().then(() => end),
  }
}

/** The number 7 would not reach those who follow '7'. */
function checkTopic(topic: unknown): void {
  if (typeof topic !== 'string') throw new TypeError(`A broadcast's topic is a string, not ${typeof topic}.`)
}
