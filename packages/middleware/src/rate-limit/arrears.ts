import type { RedisLink } from '../stores/redis-link.ts'

/** What Redis must add to one client's count, or take from it, in the window that ends at `resetAt`. */
interface Correction {
  amount: number
  resetAt: number
}

const CORRECT = `
if redis.call('incrby', KEYS[1], ARGV[1]) <= 0 then return redis.call('del', KEYS[1]) end
local left = redis.call('pttl', KEYS[1])
if left < 0 or left > tonumber(ARGV[2]) then redis.call('pexpire', KEYS[1], ARGV[2]) end`

/** So that the counts of present requests do not wait behind all of a long outage's. */
const BATCH_SIZE = 100

/**
 * How far Redis is wrong after an outage. It lacks the requests that were counted in this process alone, and once it
 * thaws it counts those that had been sent to it, though their window may be over.
 */
export class Arrears {
  readonly #link: RedisLink
  readonly #maxKeys: number
  readonly #corrections = new Map<string, Correction>()
  #isSettling = false

  constructor(link: RedisLink, maxKeys: number) {
    this.#link = link
    this.#maxKeys = maxKeys
  }

  of(key: string): number {
    return this.#current(key)?.amount ?? 0
  }

  add(key: string, amount: number, resetAt: number): void {
    const correction = this.#current(key)
    if (correction) correction.amount += amount
    else this.#corrections.set(key, { amount, resetAt })
    if (this.#corrections.size > this.#maxKeys)
      this.#corrections.delete(this.#corrections.keys().next().value as string)
  }

  /** Tells Redis, in the background. What it does not take stays for the next time. */
  settle(): void {
    if (this.#isSettling || this.#corrections.size === 0) return
    this.#isSettling = true
    void this.#sendAll()
  }

  async #sendAll(): Promise<void> {
    for (let isTaken = true; isTaken && this.#corrections.size > 0; ) {
      const batch: Promise<boolean>[] = []
      for (const key of this.#corrections.keys()) if (batch.push(this.#send(key)) === BATCH_SIZE) break
      isTaken = (await Promise.all(batch)).every(Boolean)
    }
    this.#isSettling = false
  }

  async #send(key: string): Promise<boolean> {
    const correction = this.#current(key)
    if (!correction) return true
    const { amount, resetAt } = correction
    try {
      // Giving up on it would leave open whether it has counted.
      await this.#link.runPatiently(CORRECT, key, [String(amount), String(Math.max(1, resetAt - Date.now()))])
    } catch {
      return false
    }
    correction.amount -= amount
    if (correction.amount === 0 && this.#corrections.get(key) === correction) this.#corrections.delete(key)
    return true
  }

  #current(key: string): Correction | undefined {
    const correction = this.#corrections.get(key)
    if (correction === undefined || correction.resetAt > Date.now()) return correction
    this.#corrections.delete(key)
    return undefined
  }
}
