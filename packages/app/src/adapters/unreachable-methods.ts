import type { Dispatcher } from '../routing/dispatcher.ts'

/** Warns of each route with a method for which `obstacle` gives a reason why the server cannot deliver it. */
export function warnOfUnreachableMethods(
  { layout, config }: Dispatcher,
  obstacle: (method: string) => string | undefined,
): void {
  for (const { route } of layout.routes) {
    for (const method of route.methods) {
      const reason = method === '*' ? undefined : obstacle(method)
      if (reason)
        config.logger.warn(`${method} ${route.pattern} cannot be reached on this server: ${reason}.`)
    }
  }
}
