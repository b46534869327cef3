import { App, Logger } from '@turnout/app'
import { until } from '@turnout/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { health } from '../src/index.ts'

function appWith(options?) {
  const logs = []
  const app = new App({ logger: new Logger({ sink: (record) => void logs.push(record) }) })
  app.mount('/healthz', health(options))
  app.get('/', () => 'Serving')
  onTestFinished(() => void vi.unstubAllEnvs())
  async function probe(path = '/healthz') {
    const response = await app.request(path)
    return [response.status, await response.json()]
  }
  return { app, logs, probe }
}

test('with no checks, an app is ready and live, and no cache keeps the answer', async () => {
  const { app, probe } = appWith()
  app.fallback(() => 'The page')
  expect(await probe()).toEqual([200, { status: 'ok', checks: {} }])
  expect(await probe('/healthz/live')).toEqual([200, { status: 'ok' }])
  const head = await app.request('/healthz', { method: 'HEAD' })
  expect([head.status, head.headers.get('cache-control')]).toEqual([200, 'no-store'])
  expect((await app.request('/healthz/typo')).status).toBe(404)
})

test('a check that throws, gives false or hangs fails readiness by name, and not liveness', async () => {
  let signal: AbortSignal
  const { probe, logs } = appWith({
    timeoutMs: 50,
    checks: {
      fine: async () => undefined,
      throws() {
        throw new Error('postgres://me:secret@db')
      },
      denies: async () => false,
      hangs(given) {
        signal = given
        return new Promise(() => {})
      },
    },
  })
  const checks = { fine: 'ok', throws: 'failed', denies: 'failed', hangs: 'timeout' }
  expect(await probe()).toEqual([503, { status: 'failing', checks }])
  expect(signal.aborted).toBe(true)
  expect(await probe('/healthz/live')).toEqual([200, { status: 'ok' }])
  expect(logs.find(({ check }) => check === 'throws').error.message).toContain('postgres://')
})

test('probes share a running check, and only a change is logged', async () => {
  let isUp = false
  const database = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 20, isUp)))
  const { probe, logs } = appWith({ checks: { database } })
  await Promise.all([probe(), probe(), probe()])
  expect(database).toHaveBeenCalledOnce()
  await probe()
  isUp = true
  expect([(await probe())[0], (await probe())[0]]).toEqual([200, 200])
  expect(logs.map(({ level, check }) => `${level} ${check}`)).toEqual(['warn database', 'info database'])
})

test('a closing app fails readiness at once, and serves on until drainMs has passed', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  const { app } = appWith({ drainMs: 1500 })
  const { url } = await app.listen({ port: 0, host: '127.0.0.1', signals: false })
  expect((await fetch(`${url}/healthz`)).status).toBe(200)
  const closed = app.close()
  const [ready, live, page] = await Promise.all(
    ['/healthz', '/healthz/live', '/'].map((path) => fetch(url + path)),
  )
  expect([ready.status, await ready.json()]).toEqual([503, { status: 'closing' }])
  expect([live.status, await page.text(), app.closing.aborted]).toEqual([200, 'Serving', false])
  await closed
  await expect(fetch(url)).rejects.toThrow()
})

test('a probe whose checks were running as closing began fails too', async () => {
  let pass: () => void
  const { app, probe } = appWith({
    timeoutMs: 20_000,
    checks: { slow: () => new Promise<void>((resolve) => (pass = resolve)) },
  })
  const answer = probe()
  await until(() => pass)
  const closed = app.close()
  await until(() => app.closing.aborted)
  pass()
  expect(await answer).toEqual([503, { status: 'closing' }])
  await closed
})

test.each([
  ['in development', 'development', true],
  ['in a test', 'test', true],
  ['when nothing has probed the app', 'production', false],
])('closing does not wait %s', async (_, mode, isProbed) => {
  vi.stubEnv('NODE_ENV', mode)
  const { app, probe } = appWith({ drainMs: 3_600_000 })
  await (isProbed ? probe() : app.ready())
  await app.close()
  expect(app.closing.aborted).toBe(true)
})

test('unfit options are refused', () => {
  expect(() => health({ checks: { database: Promise.resolve() } })).toThrow(
    "'checks' to be an object of functions",
  )
  expect(() => health({ drainMs: '5000' })).toThrow("'drainMs'")
  expect(() => health({ timeout: 1 })).toThrow("no option 'timeout'")
})
