import type { Logger } from '@turnout/app'

/** It fails by throwing, by giving `false`, or by taking too long, at which `signal` is aborted. */
export type HealthCheck = (signal: AbortSignal) => unknown

export type Outcome = 'ok' | 'failed' | 'timeout'

/** One named check. Probes that come while it runs share that run, so they cannot pile up on a slow database. */
export class NamedCheck {
  readonly name: string
  readonly #check: HealthCheck
  readonly #timeoutMs: number
  #running: Promise<Outcome> | undefined
  #last: Outcome = 'ok'

  constructor(name: string, check: HealthCheck, timeoutMs: number) {
    this.name = name
    this.#check = check
    this.#timeoutMs = timeoutMs
  }

  run(log: Logger): Promise<Outcome> {
    this.#running ??= this.#attempt().then(({ outcome, error }) => {
      this.#running = undefined
      // Only changes are logged, since probes come every few seconds.
      if (outcome !== this.#last) {
        if (outcome === 'ok') log.info('A health check passes again', { check: this.name })
        else log.warn('A health check fails', { check: this.name, error })
      }
      this.#last = outcome
      return outcome
    })
    return this.#running
  }

  #attempt(): Promise<{ outcome: Outcome; error?: unknown }> {
    return new Promise((resolve) => {
      const aborter = new AbortController()
      const timer = setTimeout(() => {
        const error = new DOMException(`It took more than ${this.#timeoutMs} ms`, 'TimeoutError')
        resolve({ outcome: 'timeout', error })
        aborter.abort(error)
      }, this.#timeoutMs)
      Promise.resolve(aborter.signal)
        .then(this.#check)
        .then(
          (result) => resolve({ outcome: result === false ? 'failed' : 'ok' }),
          (error) => resolve({ outcome: 'failed', error }),
        )
        .finally(() => clearTimeout(timer))
    })
  }
}
