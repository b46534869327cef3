// A bit of everything, on the engine that the set-up names, and a route that reports what the process holds.
import { readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { App, Logger } from 'turnout'
import { listen } from 'turnout/uws'
import { announce, folder, host, port, setup, userOf } from '../http/brief.ts'

const app = new App({ logger: new Logger({ file: '/dev/null' }), accessLog: true })

app.get('/users/:id<int>', (ctx) => userOf(String(ctx.params.id)))
app.post('/notes', (ctx) => ctx.getBody())
app.get('/fail', () => new Error('Expected'))
app.get('/slow', (ctx) => sleep(60_000, 'late', { signal: ctx.signal }))
app.get('/events', (ctx) => {
  async function* events(): AsyncIterable<{ data: string }> {
    for (;;) yield { data: await sleep(5, 'tick', { signal: ctx.signal }) }
  }
  ctx.sendEvents(events())
})
app.post('/upload', { limits: { fileSize: 2 ** 30, uploadSize: 2 ** 31 } }, async (ctx) => ({
  size: (await ctx.getFile('file'))?.size,
}))
app.get('/held', async () => {
  await sleep(1500)
  gc?.()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return {
    'heap and buffers, MB': Math.round((heapUsed + arrayBuffers) / 1e5) / 10,
    'file descriptors': readdirSync('/proc/self/fd').length,
    'active handles': process.getActiveResourcesInfo().length,
    'temporary files': readdirSync(folder, { recursive: true }).filter(
      (name) => !String(name).startsWith('public'),
    ).length,
  }
})
app.serveStatic('/', `${folder}/public`)

if ((setup as string) === 'uws') {
  const { default: uws } = await import('@trufflesuite/uws-js-unofficial')
  await listen(app, uws, { port, host })
} else await app.listen({ port, host })
announce()
