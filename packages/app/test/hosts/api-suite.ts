import { gzipSync } from 'node:zlib'
import { until } from '@turnout/testing'
import { expect, test } from 'vitest'

const JSON_TYPE = { 'content-type': 'application/json' }

/** What `makeApi` must do on any host. `ask` is `fetch` with a relative path. */
export function testApi(ask: (path: string, init?: RequestInit) => Promise<Response>): void {
  const post = (path, body, headers = JSON_TYPE) => ask(path, { method: 'POST', body, headers })

  test('routes, with params, a query and the headers of middleware', async () => {
    const reply = await ask('/notes/7?tag=a%20b&tag=%C3%A9%26%2B', {
      headers: { origin: 'https://app.example' },
    })
    expect(await reply.json()).toEqual({ id: 7, tags: ['a b', 'é&+'] })
    expect(reply.headers.get('access-control-allow-origin')).toBe('https://app.example')
    expect(reply.headers.get('x-content-type-options')).toBe('nosniff')
  })

  test('refuses with problem details', async () => {
    const replies = [
      await ask('/typo'),
      await ask('/notes'),
      await post('/notes', '{'),
      await ask('/private'),
    ]
    for (const [index, status] of [404, 405, 400, 401].entries())
      expect([replies[index].status, (await replies[index].json()).status]).toEqual([status, status])
    expect(await (await ask('/private', { headers: { authorization: 'Bearer open' } })).text()).toBe('in')
  })

  test('checks a JSON body against its schema', async () => {
    const reply = await post('/notes', '{"title":"Café"}')
    expect([reply.status, await reply.json()]).toEqual([201, { title: 'Café' }])
    expect((await post('/notes', '{"title":1}')).status).toBe(422)
  })

  test('sets several cookies, and reads a signed one back', async () => {
    const cookies = (await ask('/login')).headers.getSetCookie().map((line) => line.split(';')[0])
    expect(await (await ask('/me', { headers: { cookie: cookies.join('; ') } })).json()).toEqual([
      'Zoë',
      'dark',
    ])
  })

  test('carries bytes, compressed bodies and small uploads', async () => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))
    const echoed = await post('/bytes', bytes, { 'content-type': 'application/octet-stream' })
    expect(Buffer.from(await echoed.arrayBuffer())).toEqual(bytes)
    const zipped = await post('/notes', gzipSync('{"title":"a"}'), {
      ...JSON_TYPE,
      'content-encoding': 'gzip',
    })
    expect(await zipped.json()).toEqual({ title: 'a' })
    const form = new FormData()
    form.append('file', new Blob(['content']), 'a.txt')
    expect(await (await post('/upload', form, {})).text()).toBe('content')
  })

  test('compresses a reply once', async () => {
    const reply = await ask('/long', { headers: { 'accept-encoding': 'gzip' } })
    expect([reply.headers.get('content-encoding'), await reply.text()]).toEqual([
      'gzip',
      'long '.repeat(1000),
    ])
  })

  test('sends large replies, streams and events', async () => {
    expect((await (await ask('/large')).text()) === 'é'.repeat(200_000)).toBe(true)
    expect(await (await ask('/stream')).text()).toBe('ab')
    expect(await (await ask('/events')).text()).toContain('data: one\n\n')
  })

  test('runs a hook after the reply', async () => {
    expect(await (await ask('/after')).text()).toBe('ok')
    await until(async () => (await (await ask('/done')).json()).length > 0, 5000)
  })
}
