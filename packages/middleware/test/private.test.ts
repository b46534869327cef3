import { expect, test } from 'vitest'
import { describeAdapters, loggedApp } from '../../app/test/adapters.ts'
import { basicAuth, bearerAuth, csrfToken, guard, session } from '../src/index.ts'
import { SECRET } from './serve.ts'

const root = new URL('../fixtures', import.meta.url).pathname

describeAdapters('replies that depend on who asks', ({ serve }) => {
  test('go out private, files included, and all others do not', async () => {
    const { app } = loggedApp({ root, secret: SECRET })
    const sessions = session()
    const checks = {
      guard: guard(() => true),
      bearer: bearerAuth({ token: 'a' }),
      basic: basicAuth({ users: { a: 'b' } }),
      session: (ctx) => void sessions.of(ctx).get('user'),
      token: (ctx) => void csrfToken(ctx),
      open: () => {},
    }
    app.use(sessions)
    for (const [name, check] of Object.entries(checks)) {
      app.group(`/${name}`, check, (group) => {
        group.get('/one', (ctx) => ctx.staticFile('csrf-v1.json', { maxAge: 60 }))
        group.get('/data', () => [1])
        group.serveStatic('/files', '.', { maxAge: 60 })
      })
    }
    const client = await serve(app)
    for (const name of Object.keys(checks)) {
      const authorization = name === 'basic' ? `Basic ${btoa('a:b')}` : 'Bearer a'
      const said = []
      for (const path of ['one', 'files/csrf-v1.json', 'data']) {
        const reply = await client(`/${name}/${path}`, { headers: { authorization } })
        said.push(`${reply.status} ${reply.headers.get('cache-control')}`)
      }
      expect(said, name).toEqual(
        name === 'open'
          ? ['200 max-age=60', '200 max-age=60', '200 null']
          : ['200 private, max-age=60', '200 private, max-age=60', '200 private'],
      )
    }
  })
})
