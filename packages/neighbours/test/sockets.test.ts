import { once } from 'node:events'
import { createClient } from 'graphql-ws'
import { io } from 'socket.io-client'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { startRecipe } from './recipe.ts'

test("Socket.IO's clients get what a route emits, and hear of the closing", async () => {
  const { app, url, send } = await startRecipe('libraries.md#socketio')
  const clients = ['polling', 'websocket'].map((transport) =>
    io(url, { transports: [transport], reconnection: false, forceNew: true }),
  )
  for (const client of clients) onTestFinished(() => void client.close())
  const allHear = (event: string) => Promise.all(clients.map((client) => once(client, event)))

  await allHear('welcome')
  const [news] = await Promise.all([allHear('news'), send('/news', { json: { title: 'Tea' } })])
  expect(news).toEqual([[{ title: 'Tea' }], [{ title: 'Tea' }]])
  await Promise.all([allHear('disconnect'), app.close()])
})

test('graphql-ws serves a subscription beside a route of the same path, and says goodbye', async () => {
  const extend = (app) => app.get('/graphql', () => 'over HTTP')
  const { app, url, send } = await startRecipe('libraries.md#graphql-ws', { extend })
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    lazy: false,
    retryAttempts: 0,
    onNonLazyError: () => {},
  })
  const closed = new Promise((resolve) => client.on('closed', resolve))

  const counted = []
  for await (const { data } of client.iterate({ query: 'subscription { countdown(from: 3) }' }))
    counted.push(data.countdown)
  expect([counted, await (await send('/graphql')).text()]).toEqual([[3, 2, 1], 'over HTTP'])
  await app.close()
  expect(await closed).toMatchObject({ code: 1001 })
})
