import { CamelCasePlugin, type Generated } from 'kysely'
import { connect, migrate, model } from 'turnout/db'
import { env, logger } from './settings.ts'

type Id = { id: Generated<number> }
type Written = Id & { authorId: number; body: string; createdAt: Generated<Date>; updatedAt: Generated<Date> }
type Profile = { username: string; bio: string | null; image: string | null }

interface Tables {
  users: Id & Profile & { email: string; passwordHash: string }
  follows: { followerId: number; userId: number }
  articles: Written & { slug: string; title: string; description: string }
  tags: { articleId: number; name: string }
  favorites: { articleId: number; userId: number }
  comments: Written & { articleId: number }
  secrets: Id & { value: string }
}

const url = env.DATABASE_URL || `sqlite:${import.meta.dirname}/../data/conduit.db`
export const db = await connect<Tables>(url, { logger, plugins: [new CamelCasePlugin()] })
await migrate(db, new URL('migrations', import.meta.url), { logger })

export const users = model(db, 'users', { writable: ['username', 'email', 'bio', 'image'] })
export const articles = model(db, 'articles', {
  writable: ['title', 'description', 'body'],
  timestamps: true,
})
export const follows = model(db, 'follows', { key: ['followerId', 'userId'] })
export const favorites = model(db, 'favorites', { key: ['articleId', 'userId'] })
export const comments = model(db, 'comments', { writable: ['body'], timestamps: true })
