import type { Logger } from '@turnout/app'
import { type RedisClient, RedisLink } from '../stores/redis-link.ts'
import { listenTo } from './redis-listener.ts'

interface Audience {
  deliver(topic: string, json: string): void
  /** Some messages of other processes did not arrive. */
  missed(): void
}

type Envelope = [version: 1, sender: string, number: number, topic: string, json: string]

// The channel is no key, or a client's `keyPrefix` would change it.
const PUBLISH = `return redis.call('publish', ARGV[1], ARGV[2])`
const TIMEOUT_MS = 1000
/** Every restart of a process makes a new sender. */
const MOST_SENDERS = 10_000

/** Carries messages between processes, over one channel of Redis, and notices when some were lost. */
export class Relay {
  readonly ready: Promise<void>
  readonly close: () => void
  readonly #link: RedisLink
  readonly #channel: string
  readonly #audience: Audience
  readonly #logger: Logger
  readonly #id = crypto.randomUUID()
  /** By sender, the number of its last message. */
  readonly #heard = new Map<string, number>()
  readonly #broken = new Set<'hearing' | 'sending'>()
  #sent = 0

  constructor(client: RedisClient, channel: string, audience: Audience, logger: Logger) {
    this.#link = new RedisLink(client, TIMEOUT_MS)
    this.#channel = channel
    this.#audience = audience
    this.#logger = logger
    let settle = (): void => {}
    this.ready = new Promise((resolve) => {
      settle = resolve
      setTimeout(resolve, TIMEOUT_MS).unref()
    })
    this.close = listenTo(client, channel, {
      message: (text) => this.#hear(text),
      up: () => {
        if (this.#broken.has('hearing')) this.#startAfresh()
        this.#worked('hearing')
        settle()
      },
      down: (error) => {
        this.#failed('hearing', error)
        settle()
      },
    })
  }

  async send(topic: string, json: string): Promise<boolean> {
    const envelope: Envelope = [1, this.#id, ++this.#sent, topic, json]
    try {
      await this.#link.run(PUBLISH, this.#channel, [this.#channel, JSON.stringify(envelope)])
      this.#worked('sending')
      return true
    } catch (error) {
      this.#failed('sending', error)
      return false
    }
  }

  #hear(text: string): void {
    const envelope = open(text)
    if (!envelope) return
    const [, sender, number, topic, json] = envelope
    if (sender === this.#id) return
    const last = this.#heard.get(sender) ?? number - 1
    // A client sends a command again if the connection broke before its answer.
    if (number <= last) return
    if (number !== last + 1) this.#audience.missed()
    if (this.#heard.size >= MOST_SENDERS) this.#heard.clear()
    this.#heard.set(sender, number)
    this.#audience.deliver(topic, json)
  }

  #startAfresh(): void {
    this.#heard.clear()
    this.#audience.missed()
  }

  #failed(part: 'hearing' | 'sending', error: unknown): void {
    if (this.#broken.size === 0)
      this.#logger.warn('Redis is not reachable, so broadcasts stay within this process', { error })
    this.#broken.add(part)
  }

  #worked(part: 'hearing' | 'sending'): void {
    if (this.#broken.delete(part) && this.#broken.size === 0)
      this.#logger.info('Broadcasts go through Redis again')
  }
}

/** Undefined for what something else has put on the channel. */
function open(text: string): Envelope | undefined {
  try {
    const envelope = JSON.parse(text)
    JSON.parse(envelope[4])
    return envelope[0] === 1 && Number.isInteger(envelope[2]) && typeof envelope[4] === 'string'
      ? envelope
      : undefined
  } catch {
    return undefined
  }
}
