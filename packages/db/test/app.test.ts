import { App } from '@turnout/app'
import { Logger } from '@turnout/logger'
import { expect, test } from 'vitest'
import { model, paginate, paginateByCursor } from '../src/index.ts'
import { open, run } from './open.ts'

test('an App answers a missing row with 404, and nonsense with 400', async () => {
  const db = await open('sqlite::memory:')
  await run(db, 'create table posts (id integer primary key, title text unique)')
  const posts = model(db, 'posts', { writable: ['title'] })
  const app = new App({ logger: new Logger({ level: 'silent' }) })
  app.get('/posts', (ctx) => paginate(posts.query(), { page: ctx.getQuery('page') }))
  app.get('/posts/:id', (ctx) => posts.findOrFail(ctx.getParam('id')))
  app.post('/posts', async (ctx) => posts.create(await ctx.getBody()))
  async function ask(path: string, body?: string) {
    const init = body ? { method: 'POST', body, headers: { 'content-type': 'application/json' } } : undefined
    const response = await app.request(path, init)
    return [response.status, await response.json()]
  }

  expect(await ask('/posts', '{"id":9,"title":"Hi"}')).toEqual([200, { id: 1, title: 'Hi' }])
  expect(await ask('/posts/1')).toEqual([200, { id: 1, title: 'Hi' }])
  expect(await ask('/posts', '{"title":"Hi"}')).toMatchObject([
    409,
    { errors: [{ in: 'body', path: ['title'], message: 'title is already in use' }] },
  ])
  expect(await ask('/posts/9')).toMatchObject([404, { detail: 'Nothing in posts has the id "9"' }])
  expect(await ask('/posts', '[]')).toMatchObject([
    400,
    { detail: 'Expected an object of values, not a list' },
  ])
  expect(await ask('/posts?page=0')).toMatchObject([400, { detail: expect.stringContaining('page must be') }])
})

test.each([paginate, paginateByCursor])('paging a model, or its rows, points to query()', async (page) => {
  const db = await open('sqlite::memory:')
  await run(db, 'create table posts (id integer primary key)')
  const posts = model(db, 'posts')
  for (const given of [posts, await posts.all()]) await expect(page(given)).rejects.toThrow('posts.query()')
})
