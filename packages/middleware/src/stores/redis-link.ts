import { hasMethods, type Rule } from '@turnout/options'

/** A client of ioredis or node-redis. Connecting it, hearing its `error` events and closing it are up to you. */
export interface RedisClient {
  get(key: string): Promise<unknown>
  del(key: string): Promise<unknown>
  eval(...script: never[]): Promise<unknown>
}

export const REDIS_CLIENT: Rule = [
  'a client of ioredis or node-redis',
  (value) => hasMethods(value, 'get', 'del', 'eval'),
]

/** How long to refuse commands after one that went unanswered, unless its answer comes first. */
const PAUSE_MS = 1000

/**
 * Either make of client, with a deadline. Both queue commands for as long as Redis is dead or frozen,
 * so after one missed deadline further commands fail at once, and only one a second tries again.
 */
export class RedisLink {
  readonly #client: RedisClient
  readonly #timeoutMs: number
  readonly #isIoredis: boolean
  #pausedUntil = 0

  constructor(client: RedisClient, timeoutMs: number) {
    this.#client = client
    this.#timeoutMs = timeoutMs
    this.#isIoredis = hasMethods(client, 'defineCommand')
  }

  get(key: string): Promise<unknown> {
    return this.#send(() => this.#client.get(key))
  }

  delete(key: string): Promise<unknown> {
    return this.#send(() => this.#client.del(key))
  }

  /** Runs a Lua script on one key, which keeps it fit for a cluster. `onLate` gets an answer that missed the deadline. */
  run(script: string, key: string, values: string[], onLate?: (answer: unknown) => void): Promise<unknown> {
    return this.#send(() => this.#eval(script, key, values), onLate)
  }

  /** `run` with no deadline. Answers to the two are handed on in the order that Redis gave them. */
  runPatiently(script: string, key: string, values: string[]): Promise<unknown> {
    return this.#eval(script, key, values).then((answer) => answer)
  }

  #eval(script: string, key: string, values: string[]): Promise<unknown> {
    const rest = this.#isIoredis ? [1, key, ...values] : [{ keys: [key], arguments: values }]
    return this.#client.eval(...([script, ...rest] as never[]))
  }

  #send(command: () => Promise<unknown>, onLate?: (answer: unknown) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#pausedUntil > 0) {
        if (performance.now() < this.#pausedUntil) return reject(this.#silence())
        this.#pause()
      }
      const answer = command()
      let isSettled = false
      let isLate = false
      const giveUp = (): void => {
        if (isSettled) return
        isLate = true
        this.#pause()
        reject(this.#silence())
      }
      // Timers run before sockets are read: after a stall of our own, the answer may be waiting there.
      const timer = setTimeout(() => setImmediate(giveUp), this.#timeoutMs)
      const settle = (finish: (outcome: unknown) => void) => (outcome: unknown) => {
        isSettled = true
        clearTimeout(timer)
        if (finish === resolve) {
          this.#pausedUntil = 0
          if (isLate) onLate?.(outcome)
        }
        finish(outcome)
      }
      answer.then(settle(resolve), settle(reject))
    })
  }

  #pause(): void {
    this.#pausedUntil = performance.now() + PAUSE_MS
  }

  #silence(): Error {
    return new Error(`Redis did not answer within ${this.#timeoutMs} ms`)
  }
}
