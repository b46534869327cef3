import { createHmac } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { publicCases } from '@turnout/testing'
import { expect, test } from 'vitest'
import {
  field,
  file,
  form,
  inChunks,
  JSON_TYPE,
  MULTIPART,
  URLENCODED,
  utf16be,
  utf16le,
} from '../../context/test/body-samples.ts'
import { describeAdapters, describeServers, loggedApp } from './adapters.ts'

const post = (body, type, headers = {}) => ({
  method: 'POST',
  body,
  duplex: 'half',
  headers: { 'content-type': type, ...headers },
})
const streamed = (bytes, size) => ReadableStream.from(inChunks(Buffer.from(bytes), size))

function suite({ serve }) {
  function serveEcho(options) {
    const { app } = loggedApp(options)
    app.any('/', async (ctx) => ({ body: await ctx.getBody() }))
    app.post('/roomy', { limits: { body: 1000 } }, async (ctx) => ({ body: await ctx.getBody() }))
    return serve(app)
  }

  test('DELETE with a JSON Content-Type and no body reaches the handler', async () => {
    const response = await (await serveEcho())('/', {
      method: 'DELETE',
      headers: { 'content-type': JSON_TYPE },
    })
    expect([response.status, await response.json()]).toEqual([200, {}])
  })

  test('broken JSON is a 400 that says where', async () => {
    const response = await (await serveEcho())('/', post('{\n  "a": 1,\n}', JSON_TYPE))
    expect(response.status).toBe(400)
    expect((await response.json()).detail).toContain('line 3, column 1')
  })

  test('JSON gives the same value however it was saved, compressed or split', async () => {
    const client = await serveEcho()
    const json = '{"city":"Zürich"}'
    for (const [bytes, type, coding = 'identity'] of [
      [`\ufeff${json}`, JSON_TYPE],
      [utf16le(`\ufeff${json}\r\n`), JSON_TYPE],
      [utf16be(`\ufeff${json}`), 'Application/JSON;charset=UTF-8'],
      [Buffer.from(json, 'latin1'), 'application/merge-patch+json; charset="ISO-8859-1"'],
      [gzipSync(json), JSON_TYPE, 'gzip'],
      [deflateSync(json), JSON_TYPE, 'deflate'],
      [brotliCompressSync(utf16le(`\ufeff${json}`)), JSON_TYPE, 'br'],
    ]) {
      for (const body of [bytes, streamed(bytes, 1)]) {
        const response = await client('/', post(body, type, { 'content-encoding': coding }))
        expect(await response.json()).toEqual({ body: { city: 'Zürich' } })
      }
    }
  })

  test('a handler can check the signature of bytes that middleware has parsed, mark included', async () => {
    const sign = (bytes) => createHmac('sha256', 'key').update(bytes).digest('hex')
    const { app } = loggedApp()
    app.use(async (ctx) => void ctx.setCtx('event', await ctx.getBody()))
    app.post('/', async (ctx) => [ctx.getCtx('event'), sign(await ctx.getRawBody())])
    const sent = '\ufeff{ "paid" : 1.0 }'
    expect(await (await (await serve(app))('/', post(sent, JSON_TYPE))).json()).toEqual([
      { paid: 1 },
      sign(sent),
    ])
  })

  test('a body can be streamed back as it comes', async () => {
    const { app } = loggedApp()
    app.post('/', (ctx) => ctx.getBodyStream())
    app.post('/length', async (ctx) => (await text(ctx.getBodyStream())).length)
    const client = await serve(app)
    expect(await (await client('/', post(streamed('abcdef', 2), JSON_TYPE))).text()).toBe('abcdef')
    expect(await (await client('/length', post('x'.repeat(5_000_000), JSON_TYPE))).json()).toBe(5_000_000)
  })

  test("a route's limit overrides the app's", async () => {
    const client = await serveEcho({ limits: { body: 10 } })
    expect((await client('/', post('x'.repeat(11), 'text/plain'))).status).toBe(413)
    expect((await client('/roomy', post('x'.repeat(1000), 'text/plain'))).status).toBe(200)
  })

  test.each([
    ['body', 50, 413, 'text/plain', (size) => 'x'.repeat(size)],
    ['depth', 5, 400, JSON_TYPE, (levels) => '['.repeat(levels) + ']'.repeat(levels)],
    ['fields', 5, 413, URLENCODED, (count) => 'a=1&'.repeat(count)],
    ['fields', 5, 413, MULTIPART, (count) => form(...Array(count).fill(field('a', '1')))],
    ['fileSize', 4096, 413, MULTIPART, (size) => form(file('a', 'x'.repeat(size)))],
    ['fileCount', 5, 413, MULTIPART, (count) => form(...Array(count).fill(file('a', '1')))],
    [
      'uploadSize',
      500,
      413,
      MULTIPART,
      (size) => form(file('a', 'x'.repeat(size - form(file('a', '')).length))),
    ],
  ])(
    'limits.%s is inclusive, with a stated length or without (%#)',
    async (name, limit, status, type, make) => {
      const client = await serveEcho({ limits: { [name]: limit } })
      for (const send of [(bytes) => bytes, (bytes) => streamed(bytes, 30)]) {
        expect((await client('/', post(send(make(limit)), type))).status).toBe(200)
        const refused = await client('/', post(send(make(limit + 1)), type))
        expect(await refused.json()).toMatchObject({
          status,
          detail: expect.stringContaining(`limits.${name}`),
        })
      }
    },
  )

  const cases = publicCases('urlencoded')
  test.skipIf(!cases)('the public urlencoded cases', async () => {
    const client = await serveEcho()
    for (const { input, output } of cases) {
      const { body = {} } = await (await client('/', post(input, URLENCODED))).json()
      expect(
        Object.entries(body).flatMap(([name, values]) => [values].flat().map((value) => [name, value])),
      ).toEqual(output)
    }
  })
}

describeAdapters('bodies', suite)
describeServers('bodies', suite)

test('a Web body that breaks off while it is collected is a 400, and no uncaught error', async () => {
  const { app } = loggedApp()
  app.post('/', (ctx) => ctx.getBody())
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from('{"a":')),
    pull: (controller) => controller.error(new Error('The client left')),
  })
  const response = await app.request('/', post(body, JSON_TYPE))
  expect([response.status, (await response.json()).detail]).toEqual([
    400,
    expect.stringContaining('ended before its body'),
  ])
})
