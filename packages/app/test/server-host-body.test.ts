import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import express from 'express'
import { describe, expect, onTestFinished, test } from 'vitest'
import { loggedApp } from './adapters.ts'

const JSON_TYPE = 'application/json'
const FORM_TYPE = 'application/x-www-form-urlencoded'

async function behind(...parsers) {
  const { app, records } = loggedApp({ limits: { body: 1000 } })
  app.post('/body', async (ctx) => ({ body: await ctx.getBody() }))
  app.post('/raw', async (ctx) => ({ body: (await ctx.getRawBody()).toString() }))
  app.post('/stream', async (ctx) => ({ body: (await buffer(ctx.getBodyStream())).toString() }))
  app.post('/file', async (ctx) => ({ body: await (await ctx.getFile('file')).text() }))
  const server = express()
    .use(...parsers, app.handler)
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const post = async (path, type, body, more = {}) => {
    const headers = type ? { 'content-type': type, ...more } : more
    const url = `http://127.0.0.1:${server.address().port}${path}`
    const reply = await fetch(url, { method: 'POST', headers, body, duplex: 'half' })
    const answer = await reply.json()
    return reply.ok ? answer.body : reply.status
  }
  return Object.assign(post, { records })
}

const readAll = (keep) => async (req, _res, next) => {
  keep(req, await buffer(req))
  next()
}

function upload() {
  const form = new FormData()
  form.append('file', new Blob(['content']), 'a.txt')
  return form
}

describe('A body that Express has read already', () => {
  test('is used as its parsers left it', async () => {
    const post = await behind(
      express.json({ strict: false }),
      express.urlencoded({ extended: true }),
      express.text(),
      express.raw(),
    )
    for (const value of [{ name: 'Zoë', tags: [1] }, [], {}, 'text', '12', 0, null, false])
      expect(await post('/body', JSON_TYPE, JSON.stringify(value))).toEqual(value)
    expect(await post('/body', JSON_TYPE, new Blob(['{"a":1}']).stream())).toEqual({ a: 1 })
    expect(await post('/stream', JSON_TYPE, '{"a":1}')).toBe('{"a":1}')
    expect(
      await post('/body', FORM_TYPE, 'name=Zo%C3%AB+%26&n=1&n=2&tags[]=a&user[id]=7&rows[0][a]=b'),
    ).toEqual({
      name: 'Zoë &',
      n: ['1', '2'],
      tags: ['a'],
      'user[id]': '7',
      'rows[0][a]': 'b',
    })
    expect(await post('/body', 'text/plain', 'Zoë')).toBe('Zoë')
    expect(await post('/raw', 'application/octet-stream', 'bytes')).toBe('bytes')
    expect(await post('/file', undefined, upload())).toBe('content')
  })

  test('is not inflated or decoded a second time', async () => {
    const post = await behind(express.json(), express.urlencoded(), express.text(), express.raw())
    const zipped = { 'content-encoding': 'gzip' }
    expect(await post('/body', JSON_TYPE, gzipSync('{"a":"é"}'), zipped)).toEqual({ a: 'é' })
    expect(await post('/raw', 'application/octet-stream', gzipSync('bytes'), zipped)).toBe('bytes')
    expect(await post('/body', 'text/plain; charset=windows-1251', Buffer.from([0xc4, 0xe0]))).toBe('Да')
    expect(await post('/body', `${JSON_TYPE}; charset=utf-16le`, Buffer.from('["é"]', 'utf16le'))).toEqual([
      'é',
    ])
    expect(await post('/body', `${FORM_TYPE}; charset=iso-8859-1`, 'name=Zo%EB')).toEqual({ name: 'Zoë' })
  })

  test('is parsed if it was kept as text or bytes', async () => {
    for (const parser of [express.text, express.raw]) {
      const post = await behind(parser({ type: () => true }))
      expect(await post('/body', JSON_TYPE, '{ "a": 1 }')).toEqual({ a: 1 })
      expect(await post('/body', FORM_TYPE, 'a=1')).toEqual({ a: '1' })
      expect(await post('/body', JSON_TYPE, '{ broken')).toBe(400)
    }
  })

  test('keeps its exact bytes where rawBody has them, as on function platforms', async () => {
    const verify = (req, _res, bytes) => Object.assign(req, { rawBody: bytes })
    const parsed = await behind(express.json({ verify }))
    const unparsed = await behind(readAll((req, rawBody) => Object.assign(req, { rawBody })))
    for (const post of [parsed, unparsed]) {
      expect(await post('/raw', JSON_TYPE, '{ "a": 1.0 }')).toBe('{ "a": 1.0 }')
      expect(await post('/body', JSON_TYPE, gzipSync('[1]'), { 'content-encoding': 'gzip' })).toEqual([1])
      expect(await post('/file', undefined, upload())).toBe('content')
    }
  })

  test("is still held to the App's limits", async () => {
    const post = await behind(express.json())
    const large = JSON.stringify({ a: 'a'.repeat(2000) })
    expect(await post('/body', JSON_TYPE, new Blob([large]).stream())).toBe(413)
    expect(await post('/body', JSON_TYPE, gzipSync(large), { 'content-encoding': 'gzip' })).toBe(413)
  })

  test('is read from the wire where a parser only left a placeholder', async () => {
    const post = await behind((req, _res, next) => next(void Object.assign(req, { body: {} })))
    expect(await post('/body', JSON_TYPE, '{"a":1}')).toEqual({ a: 1 })
  })

  test.each([
    ['nothing', undefined, JSON_TYPE, '{"a":1}'],
    ['a placeholder', {}, JSON_TYPE, '{"title":"Buy milk"}'],
    ["a form's fields without its files", { title: 'a' }, undefined, upload()],
  ])('is an error that names the cause where %s was kept', async (_name, body, type, sent) => {
    const post = await behind(readAll((req) => Object.assign(req, { body })))
    expect(await post('/body', type, sent)).toBe(500)
    expect(post.records[0].error?.message ?? JSON.stringify(post.records)).toContain(
      'before any other body parser',
    )
  })
})
