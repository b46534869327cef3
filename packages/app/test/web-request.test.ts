import { gzipSync } from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { describeAdapters, loggedApp } from './adapters.ts'

const JSON_HEADERS = { 'content-type': 'application/json' }

describeAdapters('getRequest', ({ serve }) => {
  const start = (handler, options = {}) =>
    serve(loggedApp({ base: '/app', ...options }).app.any('/a', handler))

  test('has the URL, method and headers', async () => {
    const client = await start((ctx) => {
      const { url, method, headers, body } = ctx.getRequest()
      return { url, method, token: headers.get('x-token'), body }
    })
    const reply = await client('/app/a?q=1', { headers: { 'x-token': 't' } })
    expect(await reply.json()).toEqual({
      url: `${client.url}/app/a?q=1`,
      method: 'GET',
      token: 't',
      body: null,
    })
  })

  test.for(['nothing', 'getBody', 'getText', 'getRawBody'])(
    'has the whole body after %s, and leaves it',
    async (read) => {
      const client = await start(async (ctx) => {
        await ctx[read]?.()
        return [await ctx.getRequest().text(), await ctx.getRequest().json(), await ctx.getBody()]
      })
      const reply = await client('/app/a', { method: 'POST', headers: JSON_HEADERS, body: '{ "a": 1 }' })
      expect(await reply.json()).toEqual(['{ "a": 1 }', { a: 1 }, { a: 1 }])
    },
  )

  test.for(['nothing', 'getFiles', 'getRawBody'])('has a multipart form after %s', async (read) => {
    const client = await start(async (ctx) => {
      await ctx[read]?.()
      const form = await ctx.getRequest().formData()
      const file = form.get('file')
      const isWhole = Buffer.from(await file.arrayBuffer()).equals(Buffer.alloc(400_000, 200))
      return [form.getAll('tags[]'), file.name, file.type, isWhole, (await ctx.getFiles()).length]
    })
    const body = new FormData()
    body.append('tags[]', 'Zoë')
    body.append('tags[]', 'b')
    body.append('file', new Blob([Buffer.alloc(400_000, 200)], { type: 'image/png' }), 'é.png')
    const reply = await client('/app/a', { method: 'POST', body })
    expect(await reply.json()).toEqual([['Zoë', 'b'], 'é.png', 'image/png', true, 1])
  })

  test('gives a compressed body inflated, with headers that say so', async () => {
    const client = await start(async (ctx) => {
      const request = ctx.getRequest()
      return [
        await request.text(),
        request.headers.get('content-encoding'),
        request.headers.get('content-length'),
      ]
    })
    const reply = await client('/app/a', {
      method: 'POST',
      headers: { 'content-encoding': 'gzip' },
      body: gzipSync('text'),
    })
    expect(await reply.json()).toEqual(['text', null, null])
  })

  test('keeps the limits, also where a library would hide the refusal', async () => {
    const library = (request) =>
      request.arrayBuffer().then(
        () => new Response('read'),
        () => new Response(null, { status: 400 }),
      )
    const client = await start((ctx) => library(ctx.getRequest()), { limits: { body: 10, fileSize: 10 } })
    const form = new FormData()
    form.set('file', new Blob(['x'.repeat(11)]), 'a.txt')
    const statuses = []
    for (const body of ['x'.repeat(10), 'x'.repeat(11), new Blob(['x'.repeat(11)]).stream(), form])
      statuses.push((await client('/app/a', { method: 'POST', body })).status)
    expect(statuses).toEqual([200, 413, 413, 413])
  })

  test('says so if the body went to a stream that keeps no copy', async () => {
    const client = await start(async (ctx) => {
      await ctx.getBodyStream().toArray()
      return ctx
        .getRequest()
        .text()
        .catch(({ message }) => message)
    })
    expect(await (await client('/app/a', { method: 'POST', body: 'a' })).text()).toContain('getBodyStream()')
  })

  test('is aborted when the client leaves', async () => {
    let request: Request
    const client = await start((ctx) => {
      request = ctx.getRequest()
      return new Promise((resolve) => request.signal.addEventListener('abort', () => resolve()))
    })
    const leaving = new AbortController()
    client('/app/a', { signal: leaving.signal }).catch(() => {})
    await vi.waitFor(() => expect(request.signal.aborted).toBe(false))
    leaving.abort()
    await vi.waitFor(() => expect(request.signal.aborted).toBe(true))
  })
})
