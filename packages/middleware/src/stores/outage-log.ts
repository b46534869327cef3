import type { Context } from '@turnout/app'

/** Logs one warning when a service fails and one note when it is back, however many requests lie between. */
export class OutageLog {
  readonly #onFailure: string
  readonly #onRecovery: string
  #isDown = false

  constructor(onFailure: string, onRecovery: string) {
    this.#onFailure = onFailure
    this.#onRecovery = onRecovery
  }

  failed(ctx: Context, error: unknown): void {
    if (!this.#isDown) ctx.log.warn(this.#onFailure, { error })
    this.#isDown = true
  }

  worked(ctx: Context): void {
    if (this.#isDown) ctx.log.info(this.#onRecovery)
    this.#isDown = false
  }
}
