import type { ActionRunner } from './actions.ts'
import { checkFunction, checkKeys } from './checks.ts'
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

export function checkOptions(options: ContainerOptions): void {
  if (options && 'onStart' in options)
    throw new TypeError('The app goes among the options: new Container({ app }).')
  checkKeys(options, ['app', 'providers', 'runner'], "A Container's options")
  const { providers = [], runner } = options
  if (runner !== undefined) checkFunction(runner, 'The runner')
  for (const [index, provider] of providers.entries()) {
    checkFunction(provider?.register ?? provider?.boot, `The register or boot of providers[${index}]`)
  }
}
