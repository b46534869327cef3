// What users of the PHP routers Routy and zapcore do, as Turnout spells it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@turnout/testing'
import { describe, expect, test } from 'vitest'
import { App, html, key, Logger, Router } from '../src/index.ts'

async function ask(app, path, init) {
  const reply = await app.request(path, init)
  return `${reply.status} ${reply.headers.get('location') ?? (await reply.text())}`.trim()
}

describe('Coming from Routy', () => {
  test('a handler is any function', async () => {
    const Books = { list: (ctx) => ctx.sendJson(['Emma']) }
    function greet(ctx) {
      ctx.sendData('Hi')
    }
    const app = new App().get('/', greet).get('/books', Books.list)
    expect([await ask(app, '/'), await ask(app, '/books')]).toEqual(['200 Hi', '200 ["Emma"]'])
  })

  test('root, base and render are options, and a layout is up to render', async () => {
    const root = scratchFolder({ 'views/layout.html': '<main>@</main>', 'views/home.html': 'Hi, NAME' })
    const render = (view, data, ctx) => {
      const read = (name) => readFileSync(join(ctx.getConfig('root'), 'views', `${name}.html`), 'utf8')
      return read('layout').replace('@', read(view).replace('NAME', html`${data.name}`))
    }
    const app = new App({ root, render, base: '/site' }).get('/', (ctx) =>
      ctx.render('home', { name: 'A&B' }),
    )
    expect(await ask(app, '/site')).toBe('200 <main>Hi, A&amp;B</main>')
  })

  test('there is a call for each method, for any, and for several', async () => {
    const app = new App()
      .any('*', () => 'any')
      .route('GET|POST', '/form', (ctx) => `${ctx.method} ${ctx.path}`)
    for (const method of ['get', 'post', 'put', 'patch', 'delete', 'options']) {
      app[method]('/books/:id', (ctx) => `${method} ${ctx.getParam('id')}`)
    }
    app.head('/books/:id', (ctx) => ctx.end(202))
    for (const method of ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
      expect(await ask(app, '/books/a%20b', { method })).toBe(`200 ${method.toLowerCase()} a b`)
      expect(await ask(app, '/x/y', { method })).toBe('200 any')
    }
    expect(await ask(app, '/books/1', { method: 'HEAD' })).toBe('202')
    expect(await ask(app, '/form', { method: 'POST' })).toBe('200 POST /form')
  })

  test('a guard ends the request with no return, on an app, a group or a route', async () => {
    const User = key('user')
    const signIn = (ctx) => {
      if (!ctx.getHeaders().authorization) ctx.end(401)
      ctx.setCtx(User, ctx.getHeader('Authorization'))
    }
    const mine = (ctx) => ctx.getCtx('shelf')[ctx.getCtx(User)]
    const app = new App().setCtx('shelf', { ann: 'Emma' }).get('/route', signIn, mine)
    app
      .group('/group', signIn, (group) => group.get('/', mine))
      .use(signIn)
      .get('/app', mine)
    for (const path of ['/route', '/group', '/app']) {
      expect(await ask(app, path)).toBe('401')
      expect(await ask(app, path, { headers: { authorization: 'ann' } })).toBe('200 Emma')
    }
  })

  test('a fallback belongs to its group', async () => {
    const app = new App({ render: (view) => view })
    app.group('/books', (books) => books.get('/', () => []).fallback((ctx) => ctx.render('no book')))
    app.fallback((ctx) => ctx.render('no page'))
    expect([await ask(app, '/books/x'), await ask(app, '/x')]).toEqual(['404 no book', '404 no page'])
  })

  test('an API, a library folder and a single-page app share one app', async () => {
    const root = scratchFolder({ 'public/index.html': 'shell', 'node_modules/lib/a.js': 'lib' })
    const app = new App({ root }).group('/api', (api) => api.get('/', () => 'api'))
    app.serveStatic('/vendor', 'node_modules', { followSymlinks: true }).serveStatic('/', 'public')
    const answers = await Promise.all(['/api', '/vendor/lib/a.js', '/books/1'].map((path) => ask(app, path)))
    expect(answers).toEqual(['200 api', '200 lib', '200 shell'])
  })

  test('the query, a body and files are read through the context', async () => {
    const app = new App().post('/', async (ctx) => {
      const [file] = await ctx.getFiles('cover')
      return [ctx.getQuery('by'), (await ctx.getBody()).title, file?.name]
    })
    const form = new FormData()
    form.set('title', 'Emma')
    form.set('cover', new File(['x'], 'cover.png'))
    expect(await ask(app, '/?by=J%20A', { method: 'POST', body: form })).toBe(
      '200 ["J A","Emma","cover.png"]',
    )
    const json = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"title":"Emma"}' }
    expect(await ask(app, '/', json)).toBe('200 [null,"Emma",null]')
  })

  test('data, files, statuses and redirects are sent through the context', async () => {
    const app = new App({ root: scratchFolder({ 'page.html': 'page', export: 'a,b' }) })
      .get('/page', (ctx) => ctx.staticFile('page.html'))
      .get('/csv', (ctx) => ctx.staticFile('export', { type: 'text/csv' }))
      .get('/image', (ctx) => ctx.sendData(Buffer.from('eA==', 'base64'), 'image/png'))
      .get('/bad', (ctx) => ctx.status(400).sendJson({ error: 'No' }))
      .get('/made', (ctx) => ctx.status(201).sendHtml('<p>Made'))
      .get('/moved', (ctx) => ctx.redirect('/new', true))
      .get('/end', (ctx) => ctx.end())
    const type = async (path) => (await app.request(path)).headers.get('content-type').split(';')[0]
    expect(await Promise.all(['/page', '/csv', '/image'].map(type))).toEqual([
      'text/html',
      'text/csv',
      'image/png',
    ])
    const answers = await Promise.all(['/bad', '/made', '/moved', '/end'].map((path) => ask(app, path)))
    expect(answers).toEqual(['400 {"error":"No"}', '201 <p>Made', '301 /new', '200'])
  })
})

describe('Coming from zapcore', () => {
  test('a subclass serves one path under several methods', async () => {
    class Greeter extends App {
      name = 'stranger'
      async remember(ctx) {
        this.name = ctx.method === 'PUT' ? await ctx.getText() : (await ctx.getBody()).name
        return `Hello, ${this.name}.`
      }
    }
    const app = new Greeter()
    app.route(['PUT', 'POST'], '/hello', (ctx) => app.remember(ctx)).get('/', () => app.name)
    expect(await ask(app, '/hello', { method: 'PUT', body: 'Ann' })).toBe('200 Hello, Ann.')
    expect(await ask(app, '/hello', { method: 'POST', body: new URLSearchParams('name=Bo') })).toBe(
      '200 Hello, Bo.',
    )
    expect(await ask(app, '/')).toBe('200 Bo')
    expect([(await app.request('/hello')).status, (await app.request('/bye')).status]).toEqual([405, 404])
  })

  test('<short> takes a segment, and {long} takes slashes', async () => {
    const app = new App()
    for (const path of ['/by/<short>/books', '/doc/{long}/v1', '/rev/{long}/v/<short>'])
      app.get(path, (ctx) => ctx.params)
    expect(await ask(app, '/by/ann/books')).toBe('200 {"short":"ann"}')
    expect(await ask(app, '/doc/a/b/c/v1')).toBe('200 {"long":"a/b/c"}')
    expect(await ask(app, '/rev/a/b/v/3')).toBe('200 {"long":"a/b","short":"3"}')
  })

  test('headers are read with underscores, and written with a status', async () => {
    const app = new App().get('/', (ctx) =>
      ctx.setHeader('X-Token', ctx.getHeader('my_token', '')).end(ctx.getQuery('ok') ? 200 : 404),
    )
    const reply = await app.request('/?ok=1', { headers: { 'My-Token': 'abc' } })
    expect([reply.status, reply.headers.get('x-token'), await ask(app, '/')]).toEqual([200, 'abc', '404'])
  })

  test('abort, redirect and static_file make the special replies', async () => {
    const app = new App({ root: scratchFolder({ 'Annie.txt': 'Here' }) }).get('/', (ctx) => {
      const name = ctx.getQuery('name') ?? ctx.abort(403)
      return name === 'Ann' ? ctx.redirect('?name=Annie') : ctx.static_file(`${name}.txt`)
    })
    const answers = await Promise.all(
      ['/', '/?name=Bo', '/?name=Ann', '/?name=Annie'].map((path) => ask(app, path)),
    )
    expect(answers).toEqual([
      expect.stringMatching(/^403/),
      expect.stringMatching(/^404/),
      '302 ?name=Annie',
      '200 Here',
    ])
  })

  test('home and host are base and origin', async () => {
    const app = new App().config('base', '/app').config('origin', 'https://example.org/app')
    app.get('/a', { name: 'a' }, (ctx) => ctx.urlFor('a', {}, { absolute: true }))
    expect(await ask(app, '/app/a')).toBe('200 https://example.org/app/a')
  })

  test('several routers share one log file, and the last one sends the 404', async () => {
    const file = join(scratchFolder(), 'app.log')
    const logger = new Logger({ level: 'debug', file })
    const logs = (name) => (ctx) => ctx.log.debug(name)
    const first = new Router().config('shutdown', false).config('logger', logger).get('/post', logs('first'))
    const second = new Router({ shutdown: true, logger })
      .get('/post', logs('never'))
      .get('/user', logs('second'))
    const app = new App({ logger, shutdown: false }).mount(first).mount(second)
    for (const path of ['/post', '/user']) await app.request(path)
    expect((await app.request('/none')).status).toBe(404)
    await logger.close()
    const messages = readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).message)
    expect(messages).toEqual([expect.stringContaining('never run'), 'first', 'second'])
  })
})
