import { Router } from 'turnout'
import { belongsTo, hasMany, withRelations } from 'turnout/db'
import { db, follows, users } from './database.ts'
import { refuse } from './errors.ts'
import { OneProfile as response } from './schemas.ts'
import { me, signedIn } from './users.ts'

export const followedBy = (reader: number) =>
  db.selectFrom('follows').select('userId').where('followerId', '=', reader)
const following = (reader: number) =>
  hasMany(followedBy(reader), 'userId', { map: (rows) => rows.length > 0 })
export const authorFor = (reader: number) =>
  belongsTo(users, 'authorId', { required: true, with: { following: following(reader) } })

const findUser = async (name: string) =>
  (await users.find(name, 'username')) ?? refuse(404, 'profile', 'not found')

export const profileRoutes = new Router<{ username: string }>()
  .get('/', { name: 'getProfile', response }, signedIn.optional, async (ctx) => ({
    profile: await withRelations(await findUser(ctx.params.username), { following: following(me(ctx)) }),
  }))
  .post('/follow', { name: 'follow', response }, signedIn, async (ctx) => {
    const user = await findUser(ctx.params.username)
    await follows.findOrCreate({}, { followerId: me(ctx), userId: user.id })
    return { profile: { ...user, following: true } }
  })
  .delete('/follow', { name: 'unfollow', response }, signedIn, async (ctx) => {
    const user = await findUser(ctx.params.username)
    await follows.delete({ followerId: me(ctx), userId: user.id })
    return { profile: { ...user, following: false } }
  })
