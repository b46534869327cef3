import { execFile } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { describeInChromium, needProgram, scratchFolder } from '@turnout/testing'
import { describe, expect, test } from 'vitest'
import { loggedApp, node } from './adapters.ts'

const NAME = 'übersicht-東京 "1".pdf'
const CONTENT = randomBytes(2_000_000)
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')
const FIELDS = { title: 'Grüße & 東京 +1' }
const EXPECTED = {
  body: FIELDS,
  files: [
    { field: 'report', name: NAME, type: 'application/pdf', size: CONTENT.length, hash: sha256(CONTENT) },
    { field: 'empty', name: 'empty.txt', type: 'text/plain', size: 0, hash: sha256('') },
  ],
}

function serve(listenOptions) {
  const { app } = loggedApp()
  const echo = async (ctx) => {
    const files = (await ctx.getFiles()).map(async (upload) => ({
      ...upload,
      hash: sha256(await upload.bytes()),
    }))
    return { body: await ctx.getBody(), files: await Promise.all(files) }
  }
  app.post('/', echo).post('/small', { limits: { body: 1000, fileSize: 1000 } }, echo)
  app.get('/', (ctx) =>
    ctx.setHeader('content-type', `text/html; charset=${ctx.getQuery('charset', 'utf-8')}`).sendData(
      Buffer.from(`<form method="post" action="/" enctype="${ctx.getQuery('type')}">
        <input name="title"><input type="hidden" name="_charset_" ${ctx.getQuery('charset') ? '' : 'disabled'}>
        <input type="file" name="report"><input type="file" name="empty"><input type="file" name="unchosen">
        <button>Send</button></form>`),
    ),
  )
  return node.serve(app, listenOptions)
}

test("Node's fetch", async () => {
  const client = await serve()
  const body = new FormData()
  body.set('title', FIELDS.title)
  body.set('report', new Blob([CONTENT], { type: 'application/pdf' }), NAME)
  body.set('empty', new Blob([], { type: 'text/plain' }), 'empty.txt')
  body.set('unchosen', new Blob([]), '')
  const send = async (path, body) => (await client(path, { method: 'POST', body })).json()
  expect(await send('/', body)).toEqual(EXPECTED)
  expect(await send('/', new URLSearchParams(FIELDS))).toEqual({ body: FIELDS, files: [] })
  expect(await send('/small', body)).toMatchObject({ status: 413 })
})

describe.skipIf(!needProgram('curl', 'curl')).each([
  ['HTTP/1.1', false, '--http1.1'],
  ['HTTP/2', true, '--http2-prior-knowledge'],
])('curl over %s', (_, http2, flag) => {
  async function start() {
    const { url } = await serve({ http2 })
    const cwd = scratchFolder({ [NAME]: CONTENT, 'empty.txt': '', 'a.gz': gzipSync(JSON.stringify(FIELDS)) })
    return async (path, ...args) =>
      JSON.parse(
        (await promisify(execFile)('curl', ['-sS', '--noproxy', '*', flag, ...args, url + path], { cwd }))
          .stdout,
      )
  }

  test('uploads files', async () => {
    const curl = await start()
    const args = ['-F', `title=${FIELDS.title}`, '-F', `report=@${NAME}`, '-F', 'empty=@empty.txt']
    expect(await curl('/', ...args)).toEqual(EXPECTED)
    expect(await curl('/', '-H', 'Transfer-Encoding: chunked', ...args)).toEqual(EXPECTED)
  })

  test('sends forms and JSON', async () => {
    const curl = await start()
    const json = ['-H', 'Content-Type: application/json']
    expect((await curl('/', '--data-urlencode', `title=${FIELDS.title}`)).body).toEqual(FIELDS)
    expect((await curl('/', ...json, '-d', JSON.stringify(FIELDS))).body).toEqual(FIELDS)
    expect((await curl('/', ...json, '-H', 'Content-Encoding: gzip', '--data-binary', '@a.gz')).body).toEqual(
      FIELDS,
    )
  })

  test('reads a refusal', async () => {
    const curl = await start()
    expect(await curl('/small', '-F', `report=@${NAME}`)).toMatchObject({ status: 413 })
    expect(await curl('/small', '--data-binary', `@${NAME}`)).toMatchObject({ status: 413 })
  })
})

describeInChromium('Chromium', ({ newPage }) => {
  async function fillForm(query, title) {
    const page = await newPage({ baseURL: (await serve()).url })
    await page.goto(`/?${query}`)
    await page.fill('[name=title]', title)
    const submit = async () => {
      const [response] = await Promise.all([
        page.waitForResponse((each) => each.request().method() === 'POST'),
        page.click('button'),
      ])
      return response.json()
    }
    return { page, submit }
  }

  test('uploads by fetch and by form, and reads a refusal', async () => {
    const folder = scratchFolder({ [NAME]: CONTENT, 'empty.txt': '' })
    const { page, submit } = await fillForm('type=multipart/form-data', FIELDS.title)
    await page.setInputFiles('[name=report]', join(folder, NAME))
    await page.setInputFiles('[name=empty]', join(folder, 'empty.txt'))
    const send = (path) =>
      page.evaluate(
        async (path) => (await fetch(path, { method: 'POST', body: new FormData(document.forms[0]) })).json(),
        path,
      )
    expect(await send('/')).toEqual(EXPECTED)
    expect(await send('/small')).toMatchObject({ status: 413 })
    expect(await submit()).toEqual(EXPECTED)
  })

  test('submits an urlencoded form', async () => {
    const { submit } = await fillForm('type=application/x-www-form-urlencoded', FIELDS.title)
    expect((await submit()).body).toEqual({ ...FIELDS, report: '', empty: '', unchosen: '' })
  })

  test('submits a multipart form from a page in a legacy charset', async () => {
    const { page, submit } = await fillForm('type=multipart/form-data&charset=shift_jis', '東京の表')
    await page.setInputFiles('[name=report]', {
      name: '表.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('a'),
    })
    expect(await submit()).toMatchObject({ body: { title: '東京の表' }, files: [{ name: '表.csv' }] })
  })
})
