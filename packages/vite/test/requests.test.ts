import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { develop, entry, viteConfig } from './project.ts'

test('an upload arrives whole', async () => {
  const dev = await develop({
    'server.ts': entry("app.post('/upload', async (ctx) => (await ctx.getFile('file')).bytes())"),
  })
  const bytes = Buffer.alloc(3_000_000, 'abcdefg')
  const body = new FormData()
  body.set('file', new Blob([bytes]), 'big.bin')
  const response = await dev.request('/upload', { method: 'POST', body })
  expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true)
})

test('an event stream flows, and ends at a swap', async () => {
  const source = entry(`app.get('/events', (ctx) => ctx.sendEvents(async function* () {
    yield { data: 'first' }
    await new Promise((done) => ctx.signal.addEventListener('abort', done))
  }()))`)
  const dev = await develop({ 'server.ts': source })
  const reader = (await dev.request('/events')).body.pipeThrough(new TextDecoderStream()).getReader()
  let text = ''
  while (!text.includes('data: first')) text += (await reader.read()).value
  await dev.save('server.ts', `${source}\n`)
  expect((await reader.read()).done).toBe(true)
})

test('a WebSocket passes the guards, and is closed at a swap', async () => {
  const chat = (word) =>
    entry(`import { websocket } from 'turnout/middleware'
    app.get('/chat', websocket({ message: (socket, data) => socket.send('${word} ' + data) }))
    app.get('/locked', (ctx) => ctx.end(401), websocket({ open() {} }))`)
  const dev = await develop({ 'server.ts': chat('old') })
  const talk = async () => {
    const socket = new WebSocket(`${dev.url}/chat`)
    await once(socket, 'open')
    socket.send('hi')
    return { socket, reply: String((await once(socket, 'message'))[0]) }
  }
  const first = await talk()
  expect(first.reply).toBe('old hi')
  await expect(once(new WebSocket(`${dev.url}/locked`), 'open')).rejects.toThrow('401')
  const closed = once(first.socket, 'close')
  await dev.save('server.ts', chat('new'))
  expect((await closed)[0]).toBe(1001)
  expect((await talk()).reply).toBe('new hi')
})

test("a WebSocket library on listen's server gets the upgrades", async () => {
  const dev = await develop({
    'server.ts': `${entry("import { WebSocketServer } from 'ws'")}
    const { server } = await app.listen(0)
    new WebSocketServer({ server }).on('connection', (socket) => socket.send('welcome'))`,
  })
  expect(String((await once(new WebSocket(`${dev.url}/any`), 'message'))[0])).toBe('welcome')
})

test("preflights are the App's to answer, and no CORS header is added", async () => {
  const dev = await develop({ 'server.ts': entry("app.post('/notes', () => 'ok')") })
  const headers = { origin: 'http://localhost:1234', 'access-control-request-method': 'POST' }
  const response = await dev.request('/notes', { method: 'OPTIONS', headers })
  expect(response.headers.get('allow')).toBe('OPTIONS, POST')
  expect(response.headers.has('access-control-allow-origin')).toBe(false)
})

test('a route is not shadowed by a file of the project, nor by its looks', async () => {
  const dev = await develop({
    'api/notes.ts': 'export const secret = 1',
    'uploads/a.png': 'private',
    'server.ts': entry(`app.get('/api/notes', () => 'notes').get('/@:user', (ctx) => ctx.params.user)
    app.get('/uploads/:name', (ctx) => ctx.end(403))`),
  })
  expect(await dev.read('/api/notes')).toBe('notes')
  expect(await dev.read('/@ada')).toBe('ada')
  expect((await dev.request('/uploads/a.png')).status).toBe(403)
})

test("Vite's proxy, other plugins' middleware and the check of Host still work", async () => {
  const upstream = createServer((_, res) => res.end('upstream')).listen(0, '127.0.0.1')
  await once(upstream, 'listening')
  onTestFinished(() => void upstream.close())
  const dev = await develop({
    'vite.config.js': viteConfig(
      `server: { proxy: { '/legacy': 'http://127.0.0.1:${upstream.address().port}' } }`,
      `turnout({ entry: 'server.ts' }),
      { name: 'other', configureServer(server) { server.middlewares.use('/other', (_, res) => res.end('other')) } }`,
    ),
  })
  expect(await dev.read('/legacy/x', { method: 'POST' })).toBe('upstream')
  expect(await dev.read('/other')).toBe('other')
  expect(await dev.readRaw('/', { host: 'elsewhere.example' })).toContain('not allowed')
})
