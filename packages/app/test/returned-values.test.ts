import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { etag } from '../../middleware/src/index.ts'
import { HttpError } from '../src/index.ts'
import { describeAdapters, loggedApp } from './adapters.ts'

const slowly = (...chunks) =>
  new ReadableStream({
    async pull(controller) {
      await new Promise((resolve) => setTimeout(resolve, 5))
      if (chunks.length > 0) controller.enqueue(Buffer.from(chunks.shift()))
      else controller.close()
    },
  })

describeAdapters('what a handler returns', ({ serve, name }) => {
  async function replyTo(handler, init?) {
    const { app, records } = loggedApp()
    const reply = await (await serve(app.use(etag()).get('/', handler)))('/', init)
    return { reply, header: (name) => reply.headers.get(name), records }
  }

  test.for([
    ['a Blob', () => new Blob(['a,b'], { type: 'text/csv' }), 'text/csv'],
    ['a File', () => new File(['a,b'], 'a.csv', { type: 'text/csv' }), 'text/csv'],
    ['a Blob of no type', () => new Blob(['a,b']), 'application/octet-stream'],
    ['a Blob for sendData', (ctx) => ctx.sendData(new Blob(['a,b'], { type: 'text/csv' })), 'text/csv'],
    [
      'a Blob with another type',
      (ctx) => ctx.sendData(new Blob(['a,b'], { type: 'x/y' }), 'png'),
      'image/png',
    ],
  ])('%s goes out with its type and length', async ([, handler, type]) => {
    const { reply, header } = await replyTo(handler)
    expect([header('content-type'), header('content-length'), await reply.text()]).toEqual([type, '3', 'a,b'])
  })

  // Bun sends every stream without its length.
  const lengthOf = (length) => (name === 'Bun.serve' ? expect.toBeOneOf([null, length]) : length)

  test('a large Blob is streamed, with its length', async () => {
    const { reply, header } = await replyTo(() => new Blob([Buffer.alloc(3e6, 7)]))
    expect(header('content-length')).toEqual(lengthOf('3000000'))
    expect(Buffer.from(await reply.arrayBuffer()).equals(Buffer.alloc(3e6, 7))).toBe(true)
  })

  test.for([1, 200_000])('a Response made from %i characters has a length and an ETag', async (size) => {
    const handler = () => Response.json({ a: 'x'.repeat(size) }, { headers: { 'x-own': '1' } })
    const { reply, header } = await replyTo(handler)
    expect([header('content-length'), header('x-own')]).toEqual([`${size + 8}`, '1'])
    expect(await reply.json()).toEqual({ a: 'x'.repeat(size) })
    const again = await replyTo(handler, { headers: { 'if-none-match': header('etag') } })
    expect(again.reply.status).toBe(304)
  })

  test('the length that a streamed Response states survives', async () => {
    const { reply, header } = await replyTo(
      () => new Response(slowly('ab', 'c'), { headers: { 'content-length': '3' } }),
    )
    expect([header('content-length'), await reply.text()]).toEqual([lengthOf('3'), 'abc'])
  })

  test('a length that was copied from a fetched Response to another body does not', async () => {
    const headers = { 'content-length': '1', date: new Date().toUTCString() }
    const { reply } = await replyTo(() => new Response(slowly('ab', 'c'), { headers }))
    expect(await reply.text()).toBe('abc')
  })

  test('what described the encoded bytes of an inflated Response goes with them', async () => {
    const headers = { 'content-encoding': 'gzip', etag: '"1"', 'content-digest': 'sha-256=:x:', 'x-own': '1' }
    const { reply, header } = await replyTo(() => new Response('plain', { headers }))
    expect(['content-encoding', 'etag', 'content-digest', 'x-own'].map(header)).toEqual([
      null,
      'W/"1"',
      null,
      '1',
    ])
    expect(await reply.text()).toBe('plain')
    const encoded = await replyTo(() => new Response(gzipSync('plain'), { headers }))
    expect(['content-encoding', 'etag'].map(encoded.header)).toEqual(['gzip', '"1"'])
  })

  test.for([
    [() => ({ n: 12345678901234567890n }), '{"n":"12345678901234567890"}'],
    [() => 7n, '"7"'],
    [() => new Map([['a', 1]]), '{"a":1}'],
    [() => new Set([1, 2]), '[1,2]'],
    [() => [{ by: new Map([[1, new Set([2n])]]), none: {} }], '[{"by":{"1":["2"]},"none":{}}]'],
    [() => ({ all: new Map([['a', 1]]).values() }), '{"all":[1]}'],
    [() => ({ own: { toJSON: () => new Set([1]) } }), '{"own":[1]}'],
    [() => new Map([['__proto__', 1]]), '{"__proto__":1}'],
    [
      () => ({ at: new Date(0), empty: {}, text: '{}' }),
      '{"at":"1970-01-01T00:00:00.000Z","empty":{},"text":"{}"}',
    ],
    [(ctx) => ctx.sendJson({ tags: new Set(['a']) }), '{"tags":["a"]}'],
    [(ctx) => ctx.send(new Set([1])), '[1]'],
  ])('bigints and collections are JSON (%#)', async ([handler, json]) => {
    expect(await (await replyTo(handler)).reply.text()).toBe(json)
  })

  test("an event's data and a problem's extensions are the same JSON", async () => {
    const events = await replyTo((ctx) =>
      ctx.sendEvents(
        (async function* () {
          yield { data: new Set([1n]) }
        })(),
      ),
    )
    expect(await events.reply.text()).toBe('data: ["1"]\n\n')
    const problem = await replyTo(() => new HttpError(409, 'Taken', { extensions: { id: 1n } }))
    expect(await problem.reply.json()).toMatchObject({ status: 409, id: '1' })
  })

  test.for([
    [() => ({ user: Promise.resolve(1) }), "a promise at 'user'"],
    [() => new Map([[{}, 1]]), 'a Map whose keys'],
    [
      () =>
        new Map([
          [1, 1],
          ['1', 2],
        ]),
      'a Map whose keys',
    ],
  ])('what JSON would lose is a logged 500 (%#)', async ([handler, message]) => {
    const { reply, records } = await replyTo(handler)
    expect(reply.status).toBe(500)
    expect(records[0].error.message).toContain(message)
  })

  test.for([
    ['alone', (ctx) => ctx.accepts('json', 'html'), 'Accept'],
    [
      'before a Vary of its own',
      (ctx) => ctx.accepts('json') && ctx.setHeader('vary', 'Origin').end(),
      'Origin, Accept',
    ],
    [
      'before a Response',
      (ctx) => ctx.accepts('json') && new Response('', { headers: { vary: 'Origin' } }),
      'Accept, Origin',
    ],
  ])('accepts adds Vary, %s', async ([, handler, vary]) => {
    expect((await replyTo(handler)).header('vary')).toBe(vary)
  })

  test.for([
    [undefined, 'private'],
    ['max-age=60', 'private, max-age=60'],
    ['private="set-cookie", max-age=60', 'private, private="set-cookie", max-age=60'],
    ['Private, max-age=60', 'Private, max-age=60'],
    ['no-store', 'no-store'],
    ['public, max-age=60', 'public, max-age=60'],
    ['s-maxage=60', 's-maxage=60'],
  ])('a reply that is marked private and says %s', async ([said, sent]) => {
    const { header } = await replyTo((ctx) => {
      ctx.markPrivate()
      if (said) ctx.setHeader('cache-control', said)
      return 'mine'
    })
    expect(header('cache-control')).toBe(sent)
  })
})
