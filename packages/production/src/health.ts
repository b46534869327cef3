import { setTimeout as sleep } from 'node:timers/promises'
import { type App, type Context, Router, type RunningApp } from '@turnout/app'
import { checkOptions, isRecord, MILLISECONDS, type Rules, wholeNumber } from '@turnout/options'
import { type HealthCheck, NamedCheck } from './health-check.ts'

export interface HealthOptions {
  /** What the app cannot serve without, by name. */
  checks?: Record<string, HealthCheck> | undefined
  /** How long each check may take; 800, which is within the second that Kubernetes gives a probe. */
  timeoutMs?: number | undefined
  /** How long a closing app goes on serving, so that a load balancer notices first; 0. */
  drainMs?: number | undefined
}

const RULES: Rules = {
  checks: [
    'an object of functions by name',
    (checks) => isRecord(checks) && Object.values(checks).every((check) => typeof check === 'function'),
  ],
  timeoutMs: MILLISECONDS,
  drainMs: wholeNumber(0, 2 ** 31 - 1),
}

/**
 * A router for probes. Its root says whether the app is ready for requests, and `live` whether the process answers.
 *
 * @example
 * app.mount('/healthz', health({ checks: { redis: () => redis.ping() }, drainMs: 5000 }))
 */
export function health(options: HealthOptions = {}): Router {
  checkOptions('health()', options, RULES)
  const { timeoutMs = 800, drainMs = 0 } = options
  const checks = Object.entries(options.checks ?? {}).map(
    ([name, check]) => new NamedCheck(name, check, timeoutMs),
  )
  // The router can be mounted in several Apps.
  const probed = new WeakSet<RunningApp>()
  const closing = new WeakSet<RunningApp>()

  function noteProbe(ctx: Context): void {
    probed.add(ctx.app)
    ctx.setHeader('cache-control', 'no-store')
  }

  async function readiness(ctx: Context): Promise<void> {
    const outcomes = closing.has(ctx.app) ? [] : await Promise.all(checks.map((check) => check.run(ctx.log)))
    if (closing.has(ctx.app)) return ctx.status(503).sendJson({ status: 'closing' })
    const isReady = outcomes.every((outcome) => outcome === 'ok')
    ctx.status(isReady ? 200 : 503).sendJson({
      status: isReady ? 'ok' : 'failing',
      checks: Object.fromEntries(checks.map(({ name }, index) => [name, outcomes[index]])),
    })
  }

  function onStart(app: App): void {
    app.beforeClose(async () => {
      closing.add(app)
      // An app that nothing has probed, as under the turnout command, has no load balancer to wait for.
      if (drainMs > 0 && probed.has(app) && !isDevelopmentOrTest()) await sleep(drainMs)
    })
  }

  const meta = { hidden: true }
  // With `shutdown`, a probe of a mistyped path fails, where the front end's page would pass it.
  return new Router({ shutdown: true })
    .get('/', { meta }, noteProbe, Object.assign(readiness, { onStart }))
    .get('/live', { meta }, noteProbe, () => ({ status: 'ok' }))
}

/** Vite, Vitest and Jest set NODE_ENV, and Node's test runner the other. */
function isDevelopmentOrTest(): boolean {
  const { NODE_ENV, NODE_TEST_CONTEXT } = process.env
  return NODE_ENV === 'development' || NODE_ENV === 'test' || NODE_TEST_CONTEXT !== undefined
}
