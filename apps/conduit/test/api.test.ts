import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { validate } from '@readme/openapi-parser'
import { describeDatabases, until } from '@turnout/testing'
import { connect } from 'turnout/db'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { type Client, startConduit } from './conduit.ts'

const password = 'correct horse'
const moment = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d+Z$/)
const refusal = (status: number, subject: string, message: string) => ({
  status,
  errors: { [subject]: [message] },
})
const profile = (username: string, following = false) => ({ username, bio: null, image: null, following })
const draft = { title: 'Points', description: 'On switches', body: 'They turn trains.' }

// Conduit does not run on MySQL.
process.env.TURNOUT_DIALECTS = ['sqlite', 'postgres']
  .filter((name) => process.env.TURNOUT_DIALECTS?.includes(name) ?? true)
  .join()

describeDatabases('Conduit', ({ create, dialect }) => {
  /** For what does not depend on the database. */
  const testOnce = test.runIf(dialect === 'sqlite')
  let conduit: Awaited<ReturnType<typeof startConduit>>
  let DATABASE_URL: string
  let folder: string
  let visitor: Client, ann: Client, bob: Client
  let annsToken: string

  async function signUp(username: string) {
    const reply = await visitor('POST /users', {
      user: { username, email: `${username}@example.com`, password },
    })
    expect(reply.status).toBe(201)
    return reply.user
  }
  const publish = async (author, changes = {}) =>
    (await author('POST /articles', { article: { ...draft, ...changes } })).article
  const titlesOf = ({ articles, articlesCount }) => [articlesCount, ...articles.map(({ title }) => title)]

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'turnout-conduit-'))
    DATABASE_URL = dialect === 'sqlite' ? `sqlite:${join(folder, 'conduit.db')}` : await create()
    conduit = await startConduit({ DATABASE_URL })
    visitor = conduit.as()
    const [first, second] = await Promise.all([signUp('ann'), signUp('bob')])
    annsToken = first.token
    ann = conduit.as(first.token)
    bob = conduit.as(second.token)
  })
  afterAll(async () => {
    await conduit?.stop()
    rmSync(folder, { recursive: true })
  })

  test('a user signs up, changes the account and signs in with the new password', async () => {
    const user = {
      username: 'cy',
      email: 'cy@example.com',
      bio: null,
      image: null,
      token: expect.any(String),
    }
    const created = await signUp('cy')
    expect(created).toEqual(user)
    const cy = conduit.as(created.token)
    expect(await cy('PUT /user', { user: {} })).toEqual({ status: 200, user })
    const changes = { username: 'Cy Ω/1', bio: 'Hi', image: 'https://example.com/cy.png' }
    await cy('PUT /user', { user: { ...changes, email: 'Cy@Example.org', password: 'a'.repeat(64) } })
    const changed = { ...user, ...changes, email: 'cy@example.org' }
    expect(await cy('GET /user')).toEqual({ status: 200, user: changed })
    expect((await visitor(`GET /profiles/${encodeURIComponent('Cy Ω/1')}`)).profile.bio).toBe('Hi')
    const signIn = { email: 'CY@example.org', password: 'a'.repeat(64) }
    expect(await visitor('POST /users/login', { user: signIn })).toEqual({ status: 200, user: changed })
    const cleared = await cy('PUT /user', { user: { bio: '', image: null, id: 1, passwordHash: 'x' } })
    expect(cleared.user).toEqual({ ...changed, bio: null, image: null })
  })

  testOnce('a wrong password and an unknown email get the same refusal', async () => {
    const tries = ['ann@example.com', 'nobody@example.com'].map((email) =>
      visitor('POST /users/login', { user: { email, password: 'wrong' } }),
    )
    for (const reply of await Promise.all(tries))
      expect(reply).toEqual(refusal(401, 'credentials', 'invalid'))
  })

  test('a name or an email that is taken is a 409 that names the field', async () => {
    const taken = (field: string) => refusal(409, field, 'has already been taken')
    const user = { username: 'ann', email: 'new@example.com', password }
    expect(await visitor('POST /users', { user })).toEqual(taken('username'))
    expect(await bob('PUT /user', { user: { email: 'ANN@example.com' } })).toEqual(taken('email'))
  })

  test('an unfit field is a 422 that names it', async () => {
    const account = { username: 'new', email: 'new@example.com', password }
    const forms = [
      ['POST /users', 'user', account],
      ['PUT /user', 'user', account],
      ['POST /users/login', 'user', { email: account.email, password }],
      ['POST /articles', 'article', draft],
      ['POST /articles/any/comments', 'comment', { body: 'Hi' }],
    ] as const
    const unfit = [
      ['', "can't be blank"],
      [' \n', "can't be blank"],
      [null, "can't be blank"],
      [7, 'is invalid'],
      ['long@enough\0', 'is invalid'],
    ] as const
    for (const [request, name, values] of forms) {
      for (const field of Object.keys(values)) {
        for (const [value, message] of unfit)
          expect(await ann(request, { [name]: { ...values, [field]: value } })).toEqual(
            refusal(422, field, message),
          )
      }
      expect(Object.keys((await ann(request, {})).errors)).toEqual([name])
      expect((await ann(request)).status).toBe(422)
    }
    for (const email of ['ann', 'ann@'])
      expect(await ann('PUT /user', { user: { email } })).toEqual(refusal(422, 'email', 'is invalid'))
    expect(await ann('PUT /user', { user: { password: '1234567' } })).toEqual(
      refusal(422, 'password', 'is too short'),
    )
    for (const tagList of [null, 'one', ['x'.repeat(101)]])
      expect(Object.keys((await ann('PUT /articles/any', { article: { tagList } })).errors)).toEqual([
        'tagList',
      ])
    for (const query of ['limit=0', 'limit=many', 'offset=-1', 'offset=1e30', 'tag=%00'])
      expect(Object.keys((await ann(`GET /articles?${query}`)).errors)).toEqual([query.split('=')[0]])
  })

  testOnce("errors from outside the handlers have the specification's shape too", async () => {
    const headers = { 'content-type': 'application/json', accept: 'text/html' }
    for (const [status, method, path, body] of [
      [404, 'GET', '/nothing'],
      [405, 'PUT', '/tags'],
      [400, 'POST', '/users', '{'],
    ] as const) {
      const reply = await fetch(conduit.url + path, { method, headers, body })
      expect({ status: reply.status, ...(await reply.json()) }).toEqual(
        refusal(status, 'request', expect.any(String)),
      )
    }
  })

  testOnce('the document is valid, has all 19 operations, and says truly which need a token', async () => {
    const { document } = conduit
    expect(await validate(structuredClone(document))).toMatchObject({ valid: true, warnings: [] })
    expect(conduit.output()).not.toContain('"level":"warn"')
    const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        request: `${method.toUpperCase()} ${path.slice(4)}`,
        ...operation,
      })),
    )
    const access = { open: [], optional: [], needed: [] }
    for (const { request, operationId, security, responses } of operations) {
      expect(operationId).toBeTruthy()
      expect(Object.keys(responses).filter((status) => status.startsWith('2'))).toEqual([
        expect.stringMatching(/^20[014]$/),
      ])
      const kind = !security
        ? 'open'
        : security.some((choice) => Object.keys(choice).length === 0)
          ? 'optional'
          : 'needed'
      access[kind].push(request)
      const sample = request.replace(/{\w+}/g, '1')
      if (kind === 'needed') expect(await visitor(sample)).toEqual(refusal(401, 'token', 'is missing'))
      else expect((await visitor(sample)).status).not.toBe(401)
      if (security) expect(await conduit.as('stale')(sample)).toEqual(refusal(401, 'token', 'is invalid'))
    }
    expect(access.open.sort()).toEqual(['GET /tags', 'POST /users', 'POST /users/login'])
    expect(access.optional.sort()).toEqual([
      'GET /articles',
      'GET /articles/{slug}',
      'GET /articles/{slug}/comments',
      'GET /profiles/{username}',
    ])
    expect(access.needed).toHaveLength(12)
    expect(operations.filter(({ requestBody }) => requestBody)).toHaveLength(6)
    expect(document.paths['/api/articles'].get.parameters.map(({ name }) => name).sort()).toEqual([
      'author',
      'favorited',
      'limit',
      'offset',
      'tag',
    ])
    expect(Object.values(document.components.securitySchemes)).toMatchObject([
      { type: 'apiKey', name: 'Authorization' },
    ])
    expect((await fetch(`${conduit.url}/docs`)).status).toBe(200)
  })

  testOnce('a front end on another origin may call it, and read its refusals', async () => {
    const origin = 'https://front.example'
    const asking = {
      origin,
      'access-control-request-method': 'PUT',
      'access-control-request-headers': 'authorization',
    }
    const preflight = await fetch(`${conduit.url}/user`, { method: 'OPTIONS', headers: asking })
    expect([preflight.status, preflight.headers.get('access-control-allow-headers')]).toEqual([
      204,
      'authorization',
    ])
    const refused = await fetch(`${conduit.url}/user`, { headers: { origin } })
    expect([refused.status, refused.headers.get('access-control-allow-origin')]).toEqual([401, '*'])
  })

  test('an article is published, changed and deleted by its author alone', async () => {
    const created = await ann('POST /articles', {
      article: { ...draft, tagList: ['rail', 'iron', 'rail'], authorId: 2, slug: 'mine' },
    })
    const { slug, createdAt } = created.article
    const article = {
      ...draft,
      slug,
      tagList: ['iron', 'rail'],
      createdAt,
      updatedAt: moment,
      favorited: false,
      favoritesCount: 0,
      author: profile('ann'),
    }
    expect(created).toEqual({ status: 201, article })
    expect(slug).toMatch(/^points-\w+$/)
    expect(await visitor('GET /tags')).toEqual({ status: 200, tags: ['iron', 'rail'] })
    for (const method of ['PUT', 'DELETE'])
      expect(await bob(`${method} /articles/${slug}`, { article: { body: 'Mine' } })).toEqual(
        refusal(403, 'article', 'forbidden'),
      )
    expect(await visitor(`GET /articles/${slug}`)).toEqual({ status: 200, article })

    const edited = await ann(`PUT /articles/${slug}`, { article: { title: draft.title, body: 'New' } })
    expect(edited).toEqual({ status: 200, article: { ...article, body: 'New' } })
    expect(edited.article.updatedAt > createdAt).toBe(true)
    const renamed = (await ann(`PUT /articles/${slug}`, { article: { title: 'Thé, 茶?', tagList: [] } }))
      .article
    expect(renamed).toMatchObject({ slug: expect.stringMatching(/^the-[\da-f]{8}$/), tagList: [] })
    await bob(`POST /articles/${renamed.slug}/favorite`)
    await bob(`POST /articles/${renamed.slug}/comments`, { comment: { body: 'Hi' } })
    expect(await ann(`DELETE /articles/${renamed.slug}`)).toEqual({ status: 204 })
    expect(await visitor('GET /articles')).toEqual({ status: 200, articles: [], articlesCount: 0 })
    expect((await visitor('GET /tags')).tags).toEqual([])
  })

  test('what is not there is a 404 that names its kind', async () => {
    const body = { article: {}, comment: { body: 'Hi' } }
    for (const request of [
      'GET ',
      'PUT ',
      'DELETE ',
      'POST /favorite',
      'DELETE /favorite',
      'GET /comments',
      'POST /comments',
      'DELETE /comments/1',
    ]) {
      const reply = await ann(
        request.replace(' ', ' /articles/none'),
        request.startsWith('P') ? body : undefined,
      )
      expect(reply).toEqual(refusal(404, 'article', 'not found'))
    }
    for (const request of [
      'GET /profiles/none',
      'POST /profiles/none/follow',
      'DELETE /profiles/none/follow',
    ])
      expect(await ann(request)).toEqual(refusal(404, 'profile', 'not found'))
  })

  test('lists are filtered and paged, newest first, and the feed goes by follows', async () => {
    const one = await publish(ann, { title: 'One', tagList: ['a', 'b'] })
    await publish(bob, { title: 'Two', tagList: ['b'] })
    await publish(ann, { title: 'Three' })
    expect(titlesOf(await bob('GET /articles/feed'))).toEqual([0])
    // Sent twice at once, as a double click does.
    for (const reply of await Promise.all([1, 2].map(() => bob('POST /profiles/ann/follow'))))
      expect(reply).toEqual({ status: 200, profile: profile('ann', true) })
    for (const reply of await Promise.all([1, 2].map(() => bob(`POST /articles/${one.slug}/favorite`))))
      expect(reply.article).toMatchObject({ favorited: true, favoritesCount: 1 })
    await ann(`POST /articles/${one.slug}/favorite`)

    const lists = {
      '': [3, 'Three', 'Two', 'One'],
      '?limit=1&offset=1': [3, 'Two'],
      '?offset=9': [3],
      '?tag=&author=&limit=1000': [3, 'Three', 'Two', 'One'],
      '?tag=b': [2, 'Two', 'One'],
      '?author=ann': [2, 'Three', 'One'],
      '?favorited=bob': [1, 'One'],
      '?tag=b&author=bob': [1, 'Two'],
      '?author=none': [0],
      '?favorited=none': [0],
      '/feed': [2, 'Three', 'One'],
      '/feed?limit=1&offset=1': [2, 'One'],
    }
    for (const [rest, titles] of Object.entries(lists))
      expect([rest, titlesOf(await bob(`GET /articles${rest}`))]).toEqual([rest, titles])
    const { body, ...listed } = { ...one, favoritesCount: 2 }
    expect((await visitor('GET /articles?tag=a')).articles).toEqual([listed])
    expect((await bob('GET /articles?tag=a')).articles).toEqual([
      { ...listed, favorited: true, author: profile('ann', true) },
    ])
    expect((await bob('GET /profiles/ann')).profile).toEqual(profile('ann', true))
    expect((await ann('GET /profiles/bob')).profile).toEqual(profile('bob'))
    expect((await visitor('GET /tags')).tags).toEqual(['a', 'b'])

    expect((await bob(`DELETE /articles/${one.slug}/favorite`)).article).toMatchObject({
      favorited: false,
      favoritesCount: 1,
    })
    expect(await bob('DELETE /profiles/ann/follow')).toEqual({ status: 200, profile: profile('ann') })
    expect(titlesOf(await bob('GET /articles/feed'))).toEqual([0])
  })

  test('a comment is deleted by its author alone, under its own article', async () => {
    const [here, there] = [await publish(ann), await publish(ann)].map(
      ({ slug }) => `/articles/${slug}/comments`,
    )
    const first = await bob(`POST ${here}`, { comment: { body: 'First' } })
    const comment = {
      id: expect.any(Number),
      body: 'First',
      createdAt: moment,
      updatedAt: moment,
      author: profile('bob'),
    }
    expect(first).toEqual({ status: 201, comment })
    const second = await ann(`POST ${here}`, { comment: { body: 'Second' } })
    const { id } = first.comment
    expect(await ann(`DELETE ${here}/${id}`)).toEqual(refusal(403, 'comment', 'forbidden'))
    for (const path of [`${there}/${id}`, `${here}/99999999999`])
      expect(await bob(`DELETE ${path}`)).toEqual(refusal(404, 'comment', 'not found'))
    expect(await visitor(`GET ${here}`)).toEqual({ status: 200, comments: [comment, second.comment] })
    expect(await bob(`DELETE ${here}/${id}`)).toEqual({ status: 204 })
    expect((await visitor(`GET ${here}`)).comments).toEqual([second.comment])
    expect((await visitor(`GET ${there}`)).comments).toEqual([])
  })

  test.runIf(dialect === 'postgres')(
    'a favourite that waits for the deletion of its article is a 404',
    async () => {
      const db = await connect(DATABASE_URL)
      onTestFinished(() => db.destroy())
      const { slug } = await publish(ann)
      const { reply } = await db.transaction().execute(async (transaction) => {
        await transaction.deleteFrom('articles').where('slug', '=', slug).execute()
        const reply = bob(`POST /articles/${slug}/favorite`)
        await until(() =>
          db.selectFrom('pg_locks').select('pid').where('granted', '=', false).executeTakeFirst(),
        )
        return { reply }
      })
      expect(await reply).toEqual(refusal(404, 'article', 'not found'))
    },
  )

  test('a list takes as many queries for 30 rows by 30 authors as for one', async () => {
    const db = await connect(DATABASE_URL)
    onTestFinished(() => db.destroy())
    const { slug } = await publish(ann)
    const idOf = (slug: string) => db.selectFrom('articles').select('id').where('slug', '=', slug)
    async function addWriter(name: string) {
      const user = db.insertInto('users').values({ username: name, email: name, password_hash: '' })
      const { id } = await user.returning('id').executeTakeFirstOrThrow()
      await db
        .insertInto('articles')
        .values({ ...draft, slug: name, author_id: id })
        .execute()
      await db
        .insertInto('tags')
        .values({ article_id: idOf(name), name: 'many' })
        .execute()
      await db
        .insertInto('comments')
        .values({ article_id: idOf(slug), author_id: id, body: 'Hi' })
        .execute()
      await bob(`POST /profiles/${name}/follow`)
    }
    /** The log as far as the query of a request that is sent now, since it may lag behind the replies. */
    async function logSoFar() {
      const pieces = () => conduit.output().split('select distinct')
      const count = pieces().length
      await visitor('GET /tags')
      await until(() => pieces().length > count)
      return pieces()
    }
    async function measure() {
      const found = []
      for (const path of [
        '/articles?tag=many&limit=50',
        '/articles/feed?limit=50',
        `/articles/${slug}/comments`,
      ]) {
        await logSoFar()
        const { articles, comments } = await bob(`GET ${path}`)
        found.push([
          (articles ?? comments).length,
          (await logSoFar()).at(-2).split('"message":"Query"').length - 2,
        ])
      }
      return found
    }
    await addWriter('writer-0')
    expect(await measure()).toEqual([
      [1, 7],
      [1, 7],
      [1, 4],
    ])
    for (let count = 1; count < 30; count++) await addWriter(`writer-${count}`)
    expect(await measure()).toEqual([
      [30, 7],
      [30, 7],
      [30, 4],
    ])
    expect((await visitor('GET /articles')).articles).toHaveLength(20)
  })

  testOnce("a failure has the specification's shape, and its cause goes to the log alone", async () => {
    const db = await connect(DATABASE_URL)
    onTestFinished(() => db.destroy())
    await db.schema.alterTable('tags').renameTo('lost').execute()
    const { status, errors } = await visitor('GET /tags')
    await db.schema.alterTable('lost').renameTo('tags').execute()
    expect([status, errors]).toEqual([500, { server: [expect.stringMatching(/^failed at request \S+$/)] }])
    await until(() => conduit.output().includes(errors.server[0].split(' ').at(-1)))
    expect(conduit.output()).toContain('no such table')
  })

  testOnce('a database from the first version opens whole', async () => {
    const file = join(folder, 'first.db')
    copyFileSync(join(import.meta.dirname, 'fixtures/conduit-1.sqlite'), file)
    const old = await startConduit({ DATABASE_URL: `sqlite:${file}` })
    onTestFinished(old.stop)
    const { user } = await old.as()('POST /users/login', { user: { email: 'bob@example.com', password } })
    const asBob = old.as(user.token)
    const author = profile('ann', true)
    const { articles } = await asBob('GET /articles/feed')
    expect(articles).toMatchObject([{ title: 'Points', tagList: ['rail'], favorited: true, author }])
    const { comments } = await asBob(`GET /articles/${articles[0].slug}/comments`)
    expect(comments).toMatchObject([{ body: 'Nice', createdAt: moment, author: profile('bob') }])
  })

  testOnce('a token outlives a restart, but not a new database or a new JWT_SECRET', async () => {
    expect(await conduit.stop()).toBe(0)
    const settings = [
      { DATABASE_URL },
      { DATABASE_URL: await create() },
      { DATABASE_URL, JWT_SECRET: 'x'.repeat(32) },
    ]
    const statuses = settings.map(async (given) => {
      const other = await startConduit(given)
      onTestFinished(other.stop)
      return (await other.as(annsToken)('GET /articles/feed')).status
    })
    expect(await Promise.all(statuses)).toEqual([200, 401, 401])
  })
})
