import { App, type Middleware } from '@turnout/app'
import connectCors from 'cors'
import express from 'express'
import helmet from 'helmet'
import { Redis } from 'ioredis'
import morgan from 'morgan'
import { createClient } from 'redis'
import {
  basicAuth,
  bearerAuth,
  cache,
  cors,
  cspNonce,
  csrfField,
  fromConnect,
  fromNode,
  guard,
  onMethods,
  rateLimit,
  redisStore,
  session,
} from '../src/index.ts'

interface Data {
  userId: number
}

const app = new App()
const sessions = session<Data, { notice: string }>()

app.get('/notes/:id<int>', sessions, cache(), rateLimit(), (ctx) => {
  const current = sessions.of(ctx)
  current.get('userId') satisfies number | undefined
  current.takeFlash('notice') satisfies string | undefined
  // @ts-expect-error a session may be empty
  current.get('userId') satisfies number
  // @ts-expect-error the wrong type
  current.set('userId', '7')
  // @ts-expect-error an unknown name
  current.get('user')
  // @ts-expect-error data is not a flash value
  current.flash('userId', 7)
  return [csrfField(ctx), cspNonce(ctx)]
})

// A guard in a route sees that route's params.
app.get(
  '/notes/:id<int>',
  guard((ctx) => ctx.params.id > 0),
  (ctx) => ctx.params.id satisfies number,
)
app.any(
  '/notes/:id<int>',
  onMethods(
    'PUT',
    guard((ctx) => ctx.params.id > 0),
  ),
  () => 1,
)
app.use(
  guard(
    async () => true,
    (ctx) => ctx.redirect('/login'),
  ),
)
// @ts-expect-error a record is not a verdict
guard(() => ({ id: 1 }))

// @ts-expect-error there is no default origin
cors({})
// @ts-expect-error one or the other
basicAuth({ users: { a: 'b' }, verify: () => true })
// @ts-expect-error the variable may be unset
bearerAuth({ token: process.env.TOKEN })

for (const redis of [new Redis(), createClient()])
  rateLimit({ redis, key: (ctx) => sessions.of(ctx).get('userId') })
redisStore(createClient({ RESP: 3 }))
// @ts-expect-error a URL is not a client
redisStore('redis://localhost')

const wrapped: Middleware[] = [fromConnect(helmet()), fromConnect(morgan('tiny')), fromConnect(connectCors())]
app.use(
  ...wrapped,
  fromConnect((req, res, next) => (req.url === '/' ? res.end() : next())),
)

app.any('/shops/:id<int>/*', fromNode(express(), { stripPrefix: true }))
app.any(
  '/plain',
  fromNode((req, res) => res.end(req.url)),
)
app.use(
  guard(
    () => false,
    () => ({ error: 'Sign in' }),
  ),
)

const carts = session<{ cart: string[] }>()
app.post('/cart', carts, async (ctx) => {
  const current = carts.of(ctx)
  ;(await current.update('cart', (cart = []) => [...cart, 'tea'])) satisfies string[]
  await current.update('cart', () => undefined)
  // @ts-expect-error the change must be synchronous, and of the value's type
  await current.update('cart', async () => ['tea'])
})
