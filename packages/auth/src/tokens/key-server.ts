import { HttpError, type Logger } from '@turnout/app'
import type { CryptoKey, JSONWebKeySet, JWSHeaderParameters } from 'jose'
import type { Jose } from './jose.ts'

/** Keys that are older than this are fetched again, so that a withdrawn one stops working. */
const FRESH_MS = 10 * 60_000
/** While the server is down, keys up to this age still serve. */
const USABLE_MS = 60 * 60_000
/** The least time between two fetches, whatever tokens come and however the last fetch went. */
const PAUSE_MS = 10_000

/** A request's `ctx`, which makes its logger only when that is read. */
export interface Asker {
  readonly log: Logger
}

/** An identity provider's keys. jose fetches and picks them; by itself it would ask a failing server at each request. */
export class KeyServer {
  readonly #jose: Jose
  readonly #url: URL
  #pick: ReturnType<Jose['createLocalJWKSet']> | undefined
  #fetchedAt = 0
  #triedAt = 0
  #fetching: Promise<void> | undefined
  /** Why the last fetch failed, if it did. */
  #failure: Error | undefined

  constructor(jose: Jose, url: URL) {
    this.#jose = jose
    this.#url = url
  }

  /** The keys that may have signed a token with this header. Throws a 503 if that cannot be known. */
  async keysFor(header: JWSHeaderParameters, asker: Asker | undefined): Promise<CryptoKey[]> {
    if (!isWithin(this.#fetchedAt, FRESH_MS)) {
      const refreshed = this.#refresh(asker)
      // A server that is known to be down may hang, and the old keys will do meanwhile.
      if (!this.#failure || !this.#hasKeys) await refreshed
    }
    const known = await this.#matching(header)
    if (known.length > 0) return known
    // The provider may have begun to sign with a new key.
    await this.#refresh(asker)
    if (this.#failure) throw unavailable(this.#failure)
    return this.#matching(header)
  }

  get #hasKeys(): boolean {
    return isWithin(this.#fetchedAt, USABLE_MS)
  }

  async #matching(header: JWSHeaderParameters): Promise<CryptoKey[]> {
    if (!this.#pick || !this.#hasKeys) throw unavailable(this.#failure)
    const { JWKSMultipleMatchingKeys, JWKSNoMatchingKey } = this.#jose.errors
    try {
      return [await this.#pick(header)]
    } catch (error) {
      if (error instanceof JWKSNoMatchingKey) return []
      if (!(error instanceof JWKSMultipleMatchingKeys)) throw unavailable(this.#explain(error))
      const keys: CryptoKey[] = []
      for await (const key of error) keys.push(key)
      return keys
    }
  }

  #refresh(asker: Asker | undefined): Promise<void> | undefined {
    if (this.#fetching || isWithin(this.#triedAt, PAUSE_MS)) return this.#fetching
    this.#fetching = this.#fetch(asker).finally(() => {
      this.#triedAt = Date.now()
      this.#fetching = undefined
    })
    return this.#fetching
  }

  async #fetch(asker: Asker | undefined): Promise<void> {
    try {
      const remote = this.#jose.createRemoteJWKSet(this.#url)
      await remote.reload()
      this.#pick = this.#jose.createLocalJWKSet(remote.jwks() as JSONWebKeySet)
      this.#fetchedAt = Date.now()
      this.#failure = undefined
    } catch (cause) {
      this.#failure = this.#explain(cause)
      if (this.#hasKeys)
        asker?.log.warn('Tokens are checked with the keys of an earlier fetch', { error: this.#failure })
    }
  }

  #explain(cause: unknown): Error {
    return new Error(`jwtAuth() got no usable keys from ${this.#url.origin}${this.#url.pathname}`, { cause })
  }
}

/** A clock that was set back must not make the past last longer. */
function isWithin(moment: number, spanMs: number): boolean {
  return Math.abs(Date.now() - moment) < spanMs
}

function unavailable(cause: Error | undefined): HttpError {
  const headers = { 'retry-after': String(PAUSE_MS / 1000) }
  return new HttpError(503, 'Tokens cannot be checked just now', { headers, cause })
}
