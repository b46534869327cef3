import { AsyncLocalStorage } from 'node:async_hooks'
import { tracingChannel } from 'node:diagnostics_channel'
import { PassThrough } from 'node:stream'
import { until } from '@turnout/testing'
import { expect, onTestFinished, test } from 'vitest'
import { describeAdapters, loggedApp } from './adapters.ts'

describeAdapters('the tracing channel', ({ serve }) => {
  test("an error is published in its request's async context, whoever caused it", async () => {
    const current = new AsyncLocalStorage()
    const channel = tracingChannel('turnout.request')
    const blamed = []
    const subscriber = { error: () => blamed.push(current.getStore()) }
    channel.start.bindStore(current, ({ ctx }) => ctx.path)
    channel.subscribe(subscriber)
    onTestFinished(() => {
      channel.unsubscribe(subscriber)
      channel.start.unbindStore(current)
    })
    const stream = new PassThrough()
    stream.write('a start')
    const { app } = loggedApp()
    app.get('/stream', () => stream).get('/other', () => void stream.destroy(new Error('Broken')))
    const client = await serve(app)

    const reading = (await client('/stream')).text().catch(() => {})
    await client('/other')
    await Promise.all([reading, until(() => blamed.length > 0)])
    expect(blamed).toEqual(['/stream'])
  })
})
