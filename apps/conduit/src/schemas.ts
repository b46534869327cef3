import { z } from 'zod'

const BLANK = { error: "can't be blank", abort: true }
// PostgreSQL cannot hold a NUL.
const Text = z
  .string({ error: ({ input }) => (input == null ? BLANK.error : 'is invalid') })
  .regex(/^[^\0]*$/, 'is invalid')
const Filled = Text.regex(/\S/, BLANK)
const Name = Filled.trim().max(100, 'is too long')
const Email = Filled.trim()
  .toLowerCase()
  .max(254, 'is too long')
  .regex(/^[^\s@]+@[^\s@]+$/, 'is invalid')
const Clearable = Text.transform((text) => text || null).nullable()

const Account = z.object({ username: Name, email: Email, password: Filled.min(8, 'is too short') })
const TagList = z.array(Name).max(100, 'is too long')
const Draft = z.object({ title: Filled, description: Filled, body: Filled, tagList: TagList.optional() })

export const SignIn = z.object({ user: z.object({ email: Email, password: Filled }) })
export const SignUp = z.object({ user: Account })
export const UserChanges = z.object({ user: Account.extend({ bio: Clearable, image: Clearable }).partial() })
export const NewArticle = z.object({ article: Draft })
export const ArticleChanges = z.object({ article: Draft.partial() })
export const NewComment = z.object({ comment: z.object({ body: Filled }) })
export const Paging = z.object({ offset: z.int().min(0).default(0), limit: z.int().min(1).default(20) })
export const Search = z.object({ tag: Text, author: Text, favorited: Text }).partial().extend(Paging.shape)
export type Search = z.output<typeof Search>

const Person = z.object({ username: z.string(), bio: z.string().nullable(), image: z.string().nullable() })
const User = Person.extend({ email: z.string(), token: z.string() }).meta({ id: 'User' })
const Profile = Person.extend({ following: z.boolean() }).meta({ id: 'Profile' })
const Written = z.object({ body: z.string(), createdAt: z.date(), updatedAt: z.date(), author: Profile })
const Comment = Written.extend({ id: z.int() }).meta({ id: 'Comment' })
const Article = Written.extend({
  slug: z.string(),
  title: z.string(),
  description: z.string(),
  tagList: z.array(z.string()),
  favorited: z.boolean(),
  favoritesCount: z.int(),
}).meta({ id: 'Article' })

export const OneUser = z.object({ user: User })
export const OneProfile = z.object({ profile: Profile })
export const OneArticle = z.object({ article: Article })
export const Articles = z.object({ articles: z.array(Article.omit({ body: true })), articlesCount: z.int() })
export const OneComment = z.object({ comment: Comment })
export const Comments = z.object({ comments: z.array(Comment) })
export const Tags = z.object({ tags: z.array(z.string()) })
export const Errors = z.object({ errors: z.record(z.string(), z.array(z.string())) }).meta({ id: 'Errors' })
