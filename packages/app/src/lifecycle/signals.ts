interface Closable {
  close(): Promise<void>
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const
/** npm passes on a Ctrl-C that the terminal has sent already, so a repeat this soon is the same one. */
const ECHO_MS = 1000

const apps = new Set<Closable>()
let signalledAt: number | undefined

export function closeOnSignals(app: Closable): void {
  if (apps.size === 0) for (const signal of SIGNALS) process.on(signal, onSignal)
  apps.add(app)
}

export function forgetOnSignals(app: Closable): void {
  apps.delete(app)
  if (apps.size === 0) for (const signal of SIGNALS) process.off(signal, onSignal)
}

async function onSignal(): Promise<void> {
  if (signalledAt !== undefined) {
    if (Date.now() - signalledAt > ECHO_MS) process.exit(1)
    return
  }
  signalledAt = Date.now()
  const outcomes = await Promise.allSettled([...apps].map((app) => app.close()))
  process.exit(outcomes.some(({ status }) => status === 'rejected') ? 1 : undefined)
}
