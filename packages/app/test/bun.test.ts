// What only Bun's server does. `npm run test:runtimes` runs it.
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { App } from '../src/index.ts'

function serve(app, options = {}) {
  const server = globalThis.Bun.serve({ port: 0, hostname: '127.0.0.1', fetch: app.fetch, ...options })
  onTestFinished(() => void server.stop(true))
  return server.url.origin
}

describe.runIf(process.versions.bun)('Bun.serve', () => {
  test("gives the client's address", async () => {
    const url = serve(new App().get('/', (ctx) => ctx.ip))
    expect(await (await fetch(url)).text()).toBe('127.0.0.1')
  })

  test('keeps a silent event stream open past the idle timeout, which cuts other requests', async () => {
    const { promise: wasCut, resolve } = Promise.withResolvers()
    const app = new App().get('/slow', () => wasCut)
    app.get('/events', (ctx) =>
      ctx.sendEvents(
        (async function* () {
          yield { data: 'first' }
          await wasCut
          // Both would be cut in one sweep, but not in the same instant.
          await sleep(100)
          yield { data: 'last' }
        })(),
      ),
    )
    const url = serve(app, { idleTimeout: 5 })
    const events = await fetch(`${url}/events`)
    await expect(fetch(`${url}/slow`)).rejects.toThrow()
    resolve()
    expect(await events.text()).toContain('data: last')
  })
})
