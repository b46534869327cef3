import type { AppConfig } from '@turnout/context'
import { encodePath, type UrlOptions } from '@turnout/context/internal'
import { fillPattern, type Layout, type PlacedRoute } from '@turnout/router/internal'

/** Builds the URLs of named routes. */
export class Links {
  /** What built URLs start with: the path of `origin`, else `base`. */
  readonly base: string
  readonly #origin: string | undefined
  readonly #routes = new Map<string, PlacedRoute>()

  constructor({ routes }: Layout, config: AppConfig) {
    const origin = config.origin === undefined ? undefined : new URL(config.origin)
    this.#origin = origin?.origin
    this.base = origin && origin.pathname !== '/' ? origin.pathname : encodePath(config.base)
    for (const placed of routes) if (placed.route.name) this.#routes.set(placed.route.name, placed)
  }

  urlFor(name: string, params: object = {}, { absolute }: UrlOptions = {}): string {
    const placed = this.#routes.get(name)
    if (!placed) {
      const names = [...this.#routes.keys()].slice(0, 20).join(', ')
      throw new Error(
        `No route is named '${name}'. ${names ? `Names include ${names}.` : 'None has a name.'}`,
      )
    }
    if (absolute && !this.#origin) {
      throw new Error(
        "An absolute URL needs the App's origin option: the Host header is not trusted for links.",
      )
    }
    const path = fillPattern(placed.route.pattern, params as Record<string, unknown>, placed.inherited)
    return (absolute ? this.#origin : '') + this.base + path
  }
}
