import { App, type Middleware } from '@turnout/app'
import { z } from 'zod'
import { jwtAuth } from '../src/index.ts'

const app = new App()
const secret = process.env.JWT_SECRET

const plain = jwtAuth({ secret })
plain satisfies Middleware
plain.sign({ sub: '7', anything: 1 })
// @ts-expect-error a subject is a string
plain.sign({ sub: 7 })
app.get('/plain', plain, (ctx) => {
  plain.of(ctx).exp satisfies number
  plain.of(ctx).sub satisfies string | undefined
  return plain.sign(plain.of(ctx))
})

const claims = z.object({
  sub: z.string().transform(Number),
  role: z.enum(['admin', 'user']),
  exp: z.number(),
})
const tokens = jwtAuth({ secret: [process.env.NEW ?? '', 'old'], claims })
tokens.sign({ sub: '7', role: 'user' }, { expiresIn: 60 })
// @ts-expect-error sign takes the schema's input
tokens.sign({ sub: 7, role: 'user' })
// @ts-expect-error a claim is missing
tokens.sign({ sub: '7' })

app.use(tokens.optional)
app.get('/notes/:id<int>', tokens, (ctx) => {
  ctx.params.id satisfies number
  tokens.of(ctx).sub satisfies number
  tokens.optional.of(ctx)?.role satisfies string | undefined
  // @ts-expect-error a visitor has no claims
  tokens.optional.of(ctx).role
  // @ts-expect-error an unknown claim
  return tokens.of(ctx).name
})
