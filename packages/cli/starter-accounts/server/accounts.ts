import { key, type Middleware, Router } from 'turnout'
import { hashPassword, verifyPassword } from 'turnout/auth'
import { rateLimit, session } from 'turnout/middleware'
import { z } from 'zod'
import { db } from './db.ts'
import { sessionStore } from './session-store.ts'

const Email = z.string().trim().toLowerCase().max(254).check(z.email('Give an email address'))
const SignIn = z.object({ email: Email, password: z.string().max(1000) })
const SignUp = SignIn.extend({ password: z.string().min(8, 'Choose 8 characters or more').max(1000) })
// Replies are filtered by their schemas, so a user's row goes out without its password_hash.
const Account = z.object({ id: z.int(), email: z.string() })

export const sessions = session<{ userId: number }>({ store: sessionStore })

export const User = key<z.infer<typeof Account>>('user')

/** Answers 401, or hands the user on to the handler as `ctx.getCtx(User)`. */
export const signedIn: Middleware = async (ctx) => {
  const id = sessions.of(ctx).get('userId')
  const user =
    id && (await db.selectFrom('users').select(['id', 'email']).where('id', '=', id).executeTakeFirst())
  ctx.setCtx(User, user || ctx.abort(401, 'Sign in first'))
}
// Tells the OpenAPI document which routes need a user.
Object.assign(signedIn, {
  security: { name: 'session', scheme: { type: 'apiKey', in: 'cookie', name: 'session' } },
})

// Slows down the guessing of passwords: 20 tries in 10 minutes from one address.
// Each process counts by itself. With several, add the options `name` and `redis`.
const attempts = rateLimit({ limit: 20, window: 600 })

export const accounts = new Router()

accounts.post(
  '/sign-up',
  { name: 'signUp', body: SignUp, response: { 201: Account } },
  attempts,
  async (ctx) => {
    const { email, password } = await ctx.getBody()
    const user = await db
      .insertInto('users')
      .values({ email, password_hash: await hashPassword(password) })
      .onConflict((conflict) => conflict.column('email').doNothing())
      .returningAll()
      .executeTakeFirst()
    if (!user) return ctx.abort(409, 'This email address has an account already')
    sessions.of(ctx).regenerate().set('userId', user.id)
    return user
  },
)

accounts.post('/sign-in', { name: 'signIn', body: SignIn, response: Account }, attempts, async (ctx) => {
  const { email, password } = await ctx.getBody()
  const user = await db.selectFrom('users').selectAll().where('email', '=', email).executeTakeFirst()
  // Checked even without a user, so that both refusals take as long.
  const isRight = await verifyPassword(password, user?.password_hash)
  if (!user || !isRight) return ctx.abort(401, 'The email address or the password is wrong')
  sessions.of(ctx).regenerate().set('userId', user.id)
  return user
})

accounts.post('/sign-out', { name: 'signOut' }, (ctx) => {
  sessions.of(ctx).destroy()
  ctx.end(204)
})

accounts.get('/me', { name: 'me', response: Account }, signedIn, (ctx) => ctx.getCtx(User))
