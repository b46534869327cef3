import { execFile } from 'node:child_process'
import { createHmac } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { readPage } from '../../../scripts/docs/page.js'
import { root, SECRET, startRecipe, writeRecipe } from './recipe.ts'

test('every recipe is run by a test', () => {
  const tests = readdirSync(import.meta.dirname).map((name) =>
    readFileSync(join(import.meta.dirname, name), 'utf8'),
  )
  const places = [
    ...readdirSync(join(root, 'docs/recipes')).map((name) => `recipes/${name}`),
    ...readPage(join(root, 'docs/libraries.md')).examples.map(({ section }) => `libraries.md#${section}`),
  ]
  expect(places.filter((place) => !tests.some((text) => text.includes(`Recipe('${place}'`)))).toEqual([])
})

test('webhooks', async () => {
  const { send } = await startRecipe('recipes/webhooks.md', { env: { WEBHOOK_SECRET: SECRET } })
  const signatureOf = (body: string) => `sha256=${createHmac('sha256', SECRET).update(body).digest('hex')}`
  async function deliver(body: string, signature = signatureOf(body), event = 'push') {
    const headers = {
      'content-type': 'application/json',
      'x-hub-signature-256': signature,
      'x-github-event': event,
    }
    return (await send('/webhooks/github', { method: 'POST', headers, body })).status
  }
  const push = '{ "ref" : "refs/heads/th\\u00e9",\n"after": "abc" }'
  expect([await deliver(push), await deliver(push), await deliver('{}', undefined, 'ping')]).toEqual([
    202, 202, 204,
  ])
  for (const signature of ['', 'sha256=0', 'é'.repeat(71), signatureOf(push)])
    expect(await deliver(push.replace('abc', 'def'), signature)).toBe(401)
  expect([await deliver('{}'), await deliver('{')]).toEqual([422, 400])
  expect(await (await send('/builds')).json()).toEqual(['abc'])
})

test('uploads', async () => {
  const { send, folder } = await startRecipe('recipes/uploads.md')
  function upload(content?: Uint8Array | string, caption = 'Thé') {
    const body = new FormData()
    body.set('caption', caption)
    if (content) body.set('photo', new File([content], 'photo.html', { type: 'image/png' }))
    return send('/api/photos', { method: 'POST', body })
  }
  const png = (size: number) => Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')], size)
  const { url, caption } = await (await upload(png(400_000))).json()
  const served = await send(url)
  expect([caption, served.headers.get('content-type')]).toEqual(['Thé', 'image/png'])
  expect(png(400_000).equals(Buffer.from(await served.arrayBuffer()))).toBe(true)

  const refused = [
    upload(),
    upload(png(9), 'x'.repeat(201)),
    upload('<h1>A page</h1>'),
    upload(png(5_000_001)),
  ]
  expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([422, 422, 415, 413])
  expect((await send('/photos/..%2Fserver.js')).status).toBe(404)
  expect(readdirSync(join(folder, 'photos'))).toEqual([url.replace('/photos/', '')])
})

test('testing an app', async () => {
  const cwd = await writeRecipe('recipes/testing.md')
  const { stdout } = await promisify(execFile)(process.execPath, ['--test-reporter=tap', 'app.test.js'], {
    cwd,
  })
  expect(stdout).toMatch(/# pass 3\n# fail 0/)
})

test('moving from Express', async () => {
  const { send } = await startRecipe('recipes/moving-from-express.md')
  const origin = 'https://app.example.com'
  async function ask(path: string, json?: unknown) {
    const reply = await send(path, { json, headers: { origin } })
    expect(reply.headers.get('access-control-allow-origin')).toBe(origin)
    return [reply.headers.get('x-powered-by') ?? 'Turnout', reply.status, await reply.json()]
  }
  const note = { id: 2, text: 'Buy milk' }
  expect(await ask('/api/notes', { text: note.text })).toEqual(['Express', 201, note])
  expect(await ask('/api/notes/2')).toEqual(['Turnout', 200, note])
  expect(await ask('/api/notes')).toEqual(['Turnout', 200, [{ id: 1, text: 'Buy tea' }, note]])
  expect((await ask('/missing'))[1]).toBe(404)
})
