import { expect, test } from 'vitest'
import { failingRoutes, silently } from './failing-routes.ts'
import { startRecipe } from './recipe.ts'

const IN_MEMORY = `export const events = []
const keep = async ([, items]) => {
  for (const [{ type }, item] of items) if (type === 'event') events.push(item)
  return {}
}
Sentry.init({ transport: () => ({ send: keep, flush: async () => true }),`

test('Sentry gets each fault of the server once, with its own request and no secrets', async () => {
  const routes = failingRoutes()
  const { app, url, send, exported } = await startRecipe('libraries.md#sentry', {
    env: { SENTRY_DSN: 'https://key@sentry.invalid/1' },
    changes: {
      ...silently,
      'Sentry.init({': IN_MEMORY,
      "throw new Error('Out of stock')": 'throw new Error((await ctx.getBody()).why)',
    },
    extend: routes.add,
  })
  const secret = crypto.randomUUID()
  const order = async (id: string) => {
    const headers = { 'x-shop': id, authorization: `Bearer ${secret}` }
    const reply = await send(`/orders/${id}`, { json: { why: `No ${id}`, password: secret }, headers })
    return { id, ...(await reply.json()) }
  }
  const orders = await Promise.all(['tea', 'milk'].map(order))
  for (const path of ['/refuses', '/missing', '/throws', '/handled', '/unavailable']) await send(path)
  for (const path of ['/waits', '/outlives']) await routes.leave(send, path)
  await routes.leaveWhileSending(send)
  await routes.breakHalfWay(send)
  await app.close()

  const { events } = exported
  const seen = events.map(({ transaction, request, exception }) => [
    exception.values[0].value,
    transaction,
    request.url.replace(url, ''),
  ])
  expect(seen.sort()).toEqual([
    ['Broke half way', 'GET /breaks', '/breaks'],
    ['Failed after the client left', 'GET /outlives', '/outlives'],
    ['Handled', 'GET /handled', '/handled'],
    ['No milk', 'POST /orders/:id', '/orders/milk'],
    ['No tea', 'POST /orders/:id', '/orders/tea'],
    ['The reply was a 503', 'GET /unavailable', '/unavailable'],
    ['Thrown', 'GET /throws', '/throws'],
  ])
  for (const { id, requestId } of orders) {
    expect(events.find(({ tags }) => tags.request_id === requestId)).toMatchObject({
      request: { method: 'POST', headers: { 'x-shop': id } },
      contexts: { order: { id } },
    })
  }
  expect(events.filter(({ contexts }) => contexts.order)).toHaveLength(2)
  expect(JSON.stringify(events)).not.toContain(secret)
})
