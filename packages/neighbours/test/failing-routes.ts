import { once } from 'node:events'
import { Readable } from 'node:stream'
import { until } from '@turnout/testing'

/** Routes for each way in which a request can end badly, and the means to ask for those that break off. */
export function failingRoutes() {
  let isWaiting = false
  let stream: Readable
  return {
    add(app) {
      app.get('/throws', () => Promise.reject(new RangeError('Thrown')))
      app.get('/unavailable', (ctx) => ctx.end(503))
      app.get('/refuses', (ctx) => ctx.abort(403))
      app.group('/handled', (group) => {
        group.onError((_error, ctx) => ctx.sendJson({ sorry: true }, 502))
        group.get('/', () => Promise.reject(new Error('Handled')))
      })
      app.get('/waits', async (ctx) => {
        isWaiting = true
        await once(ctx.signal, 'abort')
        throw ctx.signal.reason
      })
      app.get('/outlives', async (ctx) => {
        isWaiting = true
        await once(ctx.signal, 'abort')
        throw new Error('Failed after the client left')
      })
      app.post('/reads', (ctx) => {
        isWaiting = true
        return ctx.getText()
      })
      app.get('/breaks', () => {
        stream = new Readable({ read() {} })
        stream.push('a start')
        return stream
      })
    },
    async leave(send, path: string, init = {}) {
      isWaiting = false
      const leaving = new AbortController()
      const asked = send(path, { ...init, signal: leaving.signal }).catch(() => {})
      await until(() => isWaiting)
      leaving.abort()
      await asked
    },
    async leaveWhileSending(send) {
      const body = new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(1)) })
      await this.leave(send, '/reads', { method: 'POST', body, duplex: 'half' })
    },
    async breakHalfWay(send) {
      const reply = await send('/breaks')
      stream.destroy(new Error('Broke half way'))
      await reply.text().catch(() => {})
    },
  }
}

/** A change to a recipe, for tests whose failures are meant. */
export const silently = {
  'new App()': "new App({ logger: new (await import('turnout')).Logger({ level: 'silent' }) })",
}
