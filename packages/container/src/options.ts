import type { ActionRunner } from './actions.ts'
import { checkFunction, checkOptions, FUNCTION, isRecord, type Rules } from './checks.ts'
import type { Container } from './container.ts'

/** One part of an app's set-up. Every `register` runs before any `boot`. */
export interface Provider {
  /** Registers services. None can be used yet. */
  register?(services: Container): unknown
  /** Uses services, and may declare routes. */
  boot?(services: Container): unknown
}

export interface ContainerOptions {
  /** Starts and closes the container. Without one, call `start` and `close` yourself. */
  app?: { onStart(hook: () => Promise<void>): unknown; onClose(hook: () => Promise<void>): unknown }
  providers?: readonly Provider[]
  runner?: ActionRunner
}

const isApp = (value: unknown): boolean =>
  isRecord(value) && typeof value.onStart === 'function' && typeof value.onClose === 'function'

const RULES: Rules = { app: ['an App', isApp], providers: ['a list', Array.isArray], runner: FUNCTION }

export function checkContainerOptions(options: ContainerOptions): void {
  if (isApp(options)) throw new TypeError('The app goes among the options: new Container({ app }).')
  checkOptions('A Container', options, RULES)
  for (const [index, provider] of (options.providers ?? []).entries()) {
    checkFunction(provider?.register ?? provider?.boot, `The register or boot of providers[${index}]`)
  }
}
