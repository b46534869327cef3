import { type Context, Router } from 'turnout'
import { hashPassword, jwtAuth, verifyPassword } from 'turnout/auth'
import { model } from 'turnout/db'
import { rateLimit } from 'turnout/middleware'
import { z } from 'zod'
import { db, users } from './database.ts'
import { refuse } from './errors.ts'
import { OneUser, SignIn, SignUp, UserChanges } from './schemas.ts'
import { env } from './settings.ts'

// With the database's own part, a token never passes for the user of the same id in another database.
const secret = (await model(db, 'secrets').findOrFail(1)).value + env.JWT_SECRET
const claims = z.object({ id: z.int() })
export const signedIn = jwtAuth({ secret, claims, scheme: 'Token', expiresIn: 7 * 86_400 })

/** The id of the request's user. A visitor's is 0, which nobody has. */
export const me = (ctx: Context<unknown>) => signedIn.optional.of(ctx)?.id ?? 0

async function withToken(user: Awaited<ReturnType<typeof users.find>>) {
  if (!user) return refuse(401, 'token', 'is invalid')
  return { user: { ...user, token: await signedIn.sign({ id: user.id }) } }
}

export const userRoutes = new Router()
  .post('/users', { name: 'signUp', body: SignUp, response: { 201: OneUser } }, async (ctx) => {
    const { user } = await ctx.getBody()
    return withToken(await users.create(user, { passwordHash: await hashPassword(user.password) }))
  })
  .post('/users/login', { name: 'signIn', body: SignIn, response: OneUser }, rateLimit(), async (ctx) => {
    const { email, password } = (await ctx.getBody()).user
    const user = await users.find(email, 'email')
    if (!(await verifyPassword(password, user?.passwordHash))) refuse(401, 'credentials', 'invalid')
    return withToken(user)
  })
  .get('/user', { name: 'getUser', response: OneUser }, signedIn, async (ctx) =>
    withToken(await users.find(me(ctx))),
  )
  .put('/user', { name: 'updateUser', body: UserChanges, response: OneUser }, signedIn, async (ctx) => {
    const { user } = await ctx.getBody()
    const passwordHash = user.password && (await hashPassword(user.password))
    return withToken(await users.update(me(ctx), user, { passwordHash }))
  })
