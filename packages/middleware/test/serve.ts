import { request as httpRequest } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { Readable } from 'node:stream'
import { App, Logger } from '@turnout/app'
import { describe, onTestFinished, vi } from 'vitest'

export const SECRET = 'a secret for tests, and for nothing else'

type Init = {
  method?: string
  headers?: Record<string, string>
  body?: string | Uint8Array
  signal?: AbortSignal
}
export type Send = (path: string, init?: Init) => Promise<Response>

/** Not `fetch`, which inflates bodies, follows redirects and adds headers of its own. */
export function sendTo(origin: string, extra: object = {}): Send {
  return (path, { body, ...init } = {}) =>
    new Promise((resolve, reject) => {
      const headers = { host: 'localhost', ...init.headers }
      const request = origin.startsWith('https:') ? httpsRequest : httpRequest
      request(origin + path, { agent: false, ...extra, ...init, headers }, (res) => {
        const lines = Object.entries(res.headersDistinct).flatMap(([name, values = []]) =>
          values.map((value) => [name, value]),
        )
        const isEmpty = res.statusCode === 204 || res.statusCode === 304
        if (isEmpty) res.resume()
        resolve(
          new Response(isEmpty ? null : Readable.toWeb(res), { status: res.statusCode, headers: lines }),
        )
      })
        .on('error', reject)
        .end(body)
    })
}

/** An App that is closed with the test. Declare its routes, then `send`, or `listen` for its URL. */
export function setUp(options = {}, adapter: 'node' | 'fetch' = 'node') {
  const logs = []
  const logger = new Logger({ sink: (record) => void logs.push(record) })
  const app = new App({ logger, secret: SECRET, ...options })
  onTestFinished(() => app.close({ timeoutMs: 200 }))
  let listening: Promise<string> | undefined
  const listen = () => {
    listening ??= app
      .listen({ port: 0, host: '127.0.0.1', signals: false })
      .then(({ port }) => `http://127.0.0.1:${port}`)
    return listening
  }
  const send: Send = async (path, init) =>
    adapter === 'node'
      ? sendTo(await listen())(path, init)
      : app.fetch(new Request(`http://localhost${path}`, init))
  const logged = (level: string) => logs.filter((record) => record.level === level)
  return { app, send, listen, logged }
}

/** Declares `suite` twice: over a socket, and through `app.fetch`. */
export function describeBoth(
  title: string,
  suite: (start: (options?: object) => ReturnType<typeof setUp>) => void,
) {
  for (const adapter of ['node', 'fetch'] as const) {
    describe(`${title} (${adapter})`, () => suite((options) => setUp(options, adapter)))
  }
}

/** The Cookie header that a browser would send after this reply. */
export function cookiesOf(reply: Response): { cookie: string } {
  const pairs = reply.headers.getSetCookie().map((line) => line.split(';')[0])
  return { cookie: pairs.join('; ') }
}

/** A promise that the test settles, to hold a handler at a known point. */
export function gate() {
  let open = () => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { open, opened }
}

/** Stops the wall clock for this test, and gives a way to move it on by seconds. Timers stay real. */
export function stopClock(now = Date.now()): (seconds: number) => void {
  vi.useFakeTimers({ toFake: ['Date'], now })
  onTestFinished(() => void vi.useRealTimers())
  return (seconds) => void vi.setSystemTime(Date.now() + seconds * 1000)
}
