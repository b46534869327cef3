import { once } from 'node:events'
import { Logger } from '@turnout/app'
import { until } from '@turnout/testing'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { broadcast } from '../src/broadcast/broadcast.ts'
import { websocket } from '../src/index.ts'
import { CLIENTS, redisProgram, startRedis } from './redis-server.ts'
import { describeBoth, setUp } from './serve.ts'

const next = async (subscription) => (await subscription.next()).value

describe('broadcast', () => {
  test("gives each subscriber its own copy of its topic's messages, in order", async () => {
    const news = broadcast()
    const [first, second, other] = [news.subscribe('a'), news.subscribe('a'), news.subscribe('b')]
    const message = { at: new Date(0) }
    expect(await news.publish('a', message)).toBe(true)
    await news.publish('a', null)
    await news.publish('b', 'for b')
    const copy = await next(first)
    expect(copy).toEqual({ at: '1970-01-01T00:00:00.000Z' })
    copy.at = 'changed'
    expect([await next(first), await next(second), await next(other)]).toEqual([
      null,
      { at: '1970-01-01T00:00:00.000Z' },
      'for b',
    ])
  })

  test('a waiting loop ends at its signal, at return and at close', async () => {
    const news = broadcast()
    const aborter = new AbortController()
    const subscriptions = [news.subscribe('a', aborter.signal), news.subscribe('a'), news.subscribe('a')]
    const [aborted, returned, closed] = subscriptions.map((subscription) => subscription.next())
    aborter.abort()
    await subscriptions[1].return()
    expect([(await aborted).done, (await returned).done]).toEqual([true, true])
    expect((await news.subscribe('a', aborter.signal).next()).done).toBe(true)
    news.close()
    expect([(await closed).done, (await news.subscribe('a').next()).done]).toEqual([true, true])
  })

  test('drops a subscriber that lets too much wait, and no other', async () => {
    const news = broadcast({ maxBufferedBytes: 1000 })
    const [slow, quick] = [news.subscribe('a'), news.subscribe('a')]
    for (let count = 0; count < 100; count++) {
      await news.publish('a', count)
      expect(await next(quick)).toBe(count)
    }
    await expect(slow.next()).rejects.toThrow('too slow')
    await news.publish('a', 'x'.repeat(5000))
    expect(await next(quick)).toHaveLength(5000)
  })

  test('refuses what could not arrive', () => {
    const news = broadcast()
    expect(() => news.publish(7, 'x')).toThrow('topic is a string, not number')
    expect(() => news.events(undefined)).toThrow('topic is a string')
    expect(() => news.publish('a', undefined)).toThrow('JSON')
    expect(() => news.subscribe('a', {})).toThrow('AbortSignal')
    expect(() => broadcast({ redis: {} })).toThrow('ioredis or node-redis')
    const redis = { get() {}, del() {}, eval() {}, duplicate() {} }
    expect(() => broadcast({ redis })).toThrow("needs a 'name'")
  })

  test('feeds a WebSocket, and closes it with 1013 once it has missed a message', async () => {
    const { app, listen } = setUp()
    const chat = broadcast({ maxBufferedBytes: 100 })
    app.get('/:room', websocket({ open: (socket, ctx) => chat.forward(ctx.params.room, socket, ctx.signal) }))
    const client = new WebSocket(`${(await listen()).replace('http', 'ws')}/hall`)
    const heard = []
    client.on('message', (data) => heard.push(String(data)))
    await once(client, 'open')
    await chat.publish('hall', 'Hello')
    await chat.publish('hall', { from: 'Ada' })
    await until(() => heard.length === 2)
    expect(heard).toEqual(['Hello', '{"from":"Ada"}'])
    for (let count = 0; count < 10; count++) chat.publish('hall', count)
    expect((await once(client, 'close'))[0]).toBe(1013)
  })
})

describeBoth('a broadcast as an event stream', (start) => {
  test('sends each message, and ends for a client that stops reading', async () => {
    const { app, send, logged } = start()
    const news = broadcast({ maxBufferedBytes: 100_000 })
    app.get('/news', (ctx) => ctx.sendEvents(news.events('a')))
    const reader = (await send('/news')).body.pipeThrough(new TextDecoderStream()).getReader()
    await news.publish('a', { id: 1 })
    let text = ''
    while (!text.includes('data')) text += (await reader.read()).value
    expect(text).toContain('data: {"id":1}\n\n')

    for (let count = 0; count < 400; count++) {
      await news.publish('a', 'x'.repeat(100_000))
      await new Promise(setImmediate)
    }
    for (let read = await reader.read(); !read.done; read = await reader.read()) text += read.value
    expect(text.split('data:').length).toBeLessThan(400)
    expect(logged('error')).toEqual([])
  })
})

describe.runIf(redisProgram).each(CLIENTS)('a broadcast through %s', (make) => {
  async function member(client, name = 'news') {
    const logs = []
    const logger = new Logger({ sink: ({ level }) => void logs.push(level) })
    const news = broadcast({ redis: client, name, logger })
    onTestFinished(news.close)
    await news.ready()
    return { ...news, logs }
  }

  test('reaches each member of its name once, and hangs up at close', async () => {
    const redis = await startRedis()
    const [client, admin] = [await redis.connect(make, { keyPrefix: 'app:' }), await redis.connect()]
    const members = [await member(client), await member(await redis.connect()), await member(client, 'other')]
    const [here, there, apart] = members.map((each) => each.subscribe('a'))
    await admin.publish('turnout:broadcast:news', 'not ours')
    for (const message of ['Zoë\n', { n: 2 }]) expect(await members[0].publish('a', message)).toBe(true)
    await members[2].publish('a', 'own')
    for (const each of [here, there])
      expect([await next(each), await next(each)]).toEqual(['Zoë\n', { n: 2 }])
    expect(await next(apart)).toBe('own')

    for (const each of members) each.close()
    await until(async () => (await admin.pubsub('CHANNELS')).length === 0)
    expect(members.flatMap(({ logs }) => logs)).toEqual([])
  })

  test('stays within the process while Redis is down, and then ends the subscriptions that missed messages', async () => {
    const redis = await startRedis()
    const [one, two] = [await member(await redis.connect(make)), await member(await redis.connect(make))]
    const [near, far] = [one.subscribe('a'), two.events('a')[Symbol.asyncIterator]()]
    await redis.kill()
    await until(() => one.logs.length > 0 && two.logs.length > 0)
    expect(await one.publish('a', 'meanwhile')).toBe(false)
    expect(await next(near)).toBe('meanwhile')

    await redis.start()
    await expect(near.next()).rejects.toThrow('lost while Redis')
    while (!(await far.next()).done);
    // What the outage left behind, a late message or a gap, must have arrived before the next subscription.
    await until(async () => {
      const topic = crypto.randomUUID()
      const probe = two.subscribe(topic)
      return (await one.publish(topic, 'Hello')) && next(probe).catch(() => false)
    })
    const again = two.subscribe('a')
    await one.publish('a', 'afterwards')
    expect(await next(again)).toBe('afterwards')
    expect([one.logs, two.logs]).toEqual([
      ['warn', 'info'],
      ['warn', 'info'],
    ])
  })

  test('ends a subscription at the next message of a sender that lost one', async () => {
    const redis = await startRedis()
    const admin = await redis.connect()
    const [one, two] = [await member(await redis.connect(make)), await member(await redis.connect(make))]
    const far = two.subscribe('a')
    await one.publish('a', 1)
    await admin.acl('SETUSER', 'default', '-eval')
    expect(await one.publish('a', 2)).toBe(false)
    await admin.acl('SETUSER', 'default', '+eval')
    await one.publish('a', 3)
    expect(await next(far)).toBe(1)
    await expect(far.next()).rejects.toThrow('lost')
  })

  test('starts while Redis is down, and joins in when it is up', async () => {
    const redis = await startRedis()
    const client = await redis.connect(make)
    await redis.kill()
    const late = await member(client)
    await redis.start()
    await until(() => late.logs.includes('info'))
    const heard = late.subscribe('a')
    await (await member(await redis.connect())).publish('a', 'Hello')
    expect(await next(heard)).toBe('Hello')
  })
})
