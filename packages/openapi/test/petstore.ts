import { App } from '@turnout/app'
import { bearerAuth } from '@turnout/middleware'
import { z } from 'zod'

const Status = z.enum(['available', 'pending', 'sold'])
const Category = z.object({ id: z.int().optional(), name: z.string() }).meta({ id: 'Category' })
const Tag = z.object({ id: z.int().optional(), name: z.string() }).meta({ id: 'Tag' })
const Pet = z
  .object({
    id: z.int(),
    name: z.string(),
    category: Category.optional(),
    photoUrls: z.array(z.string()),
    tags: z.array(Tag).optional(),
    status: Status.optional(),
  })
  .meta({ id: 'Pet' })
const Order = z
  .object({
    id: z.int(),
    petId: z.int(),
    quantity: z.int(),
    shipDate: z.coerce.date(),
    complete: z.boolean(),
  })
  .meta({ id: 'Order' })
const User = z.object({ username: z.string(), email: z.email() }).meta({ id: 'User' })
const NewUser = User.extend({ password: z.string() }).meta({ id: 'NewUser' })
const Receipt = z.object({ message: z.string(), sizes: z.array(z.int()) }).meta({ id: 'Receipt' })
const Search = z.object({
  filter: z.object({ name: z.string().optional(), maxId: z.int().optional() }),
  ids: z.array(z.int()).optional(),
  sold: z.boolean().default(false),
})

const gone = { responses: { 204: 'Deleted' } }
const FORM = 'application/x-www-form-urlencoded'

/** The operations of the Swagger Petstore, and one more for each way to send or answer that it lacks. */
export function petstore() {
  const app = new App({ responses: 'check' })
  const pets = new Map()
  const orders = new Map()
  const users = new Map()
  const signedIn = bearerAuth({ verify: (token) => token === 'open-sesame' })
  const found = (ctx, store, key) => store.get(key) ?? ctx.abort(404, 'There is none.')
  const keep = (store, key, value) => store.set(key, value).get(key)
  const remove = (ctx, store, key) => void store.delete(found(ctx, store, key) && key)
  const petOf = (ctx) => found(ctx, pets, ctx.params.petId)
  const petsWhere = (test) => [...pets.values()].filter(test)
  const savePet = async (ctx) => keep(pets, await ctx.getField('id'), { ...(await ctx.getBody()), cost: 5 })
  const saveUser = (user) => keep(users, user.username, user)

  app.post('/pet', { name: 'addPet', body: Pet, response: { 201: Pet } }, signedIn, savePet)
  app.put('/pet', { name: 'updatePet', body: Pet, response: Pet }, signedIn, savePet)
  app.get(
    '/pet/findByStatus',
    {
      name: 'findPetsByStatus',
      query: z.object({ status: Status.default('available') }),
      response: z.array(Pet),
    },
    (ctx) => petsWhere(({ status }) => status === ctx.getQuery('status')),
  )
  app.get(
    '/pet/findByTags',
    { name: 'findPetsByTags', query: z.object({ tags: z.array(z.string()) }), response: z.array(Pet) },
    (ctx) => petsWhere(({ tags = [] }) => tags.some(({ name }) => ctx.getQuery('tags').includes(name))),
  )
  app.get('/pet/:petId<int>', { name: 'getPetById', response: Pet }, petOf)
  app.post(
    '/pet/:petId<int>',
    {
      name: 'updatePetWithForm',
      query: z.object({ name: z.string(), status: Status }).partial(),
      response: Pet,
    },
    (ctx) => Object.assign(petOf(ctx), ctx.getQuery()),
  )
  app.delete(
    '/pet/:petId<int>',
    { name: 'deletePet', headers: z.object({ api_key: z.string(), 'x-copies': z.int() }), meta: gone },
    (ctx) => {
      if (ctx.getHeader('api_key') !== 'key' || ctx.getHeader('x-copies') !== 2) ctx.abort(403)
      remove(ctx, pets, ctx.params.petId)
    },
  )
  app.post(
    '/pet/:petId<int>/uploadImage',
    {
      name: 'uploadFile',
      query: z.object({ additionalMetadata: z.string() }),
      response: Receipt,
      meta: { bodyTypes: ['application/octet-stream'] },
    },
    async (ctx) => ({
      message: ctx.getQuery('additionalMetadata'),
      sizes: [(await ctx.getRawBody()).length],
    }),
  )

  app.get(
    '/store/inventory',
    { name: 'getInventory', response: z.record(z.string(), z.int()) },
    signedIn,
    () => new Map(Status.options.map((status) => [status, petsWhere((pet) => pet.status === status).length])),
  )
  app.post('/store/order', { name: 'placeOrder', body: Order, response: Order }, async (ctx) =>
    keep(orders, await ctx.getField('id'), await ctx.getBody()),
  )
  app.get('/store/order/:orderId<int>', { name: 'getOrderById', response: Order }, (ctx) =>
    found(ctx, orders, ctx.params.orderId),
  )
  app.delete('/store/order/:orderId<int>', { name: 'deleteOrder', meta: gone }, (ctx) =>
    remove(ctx, orders, ctx.params.orderId),
  )

  app.post('/user', { name: 'createUser', body: NewUser, response: User }, async (ctx) =>
    saveUser(await ctx.getBody()),
  )
  app.post(
    '/user/createWithList',
    { name: 'createUsersWithListInput', body: z.array(NewUser), response: z.array(User) },
    async (ctx) => (await ctx.getBody()).map(saveUser),
  )
  app.get(
    '/user/login',
    { name: 'loginUser', query: NewUser.pick({ username: true, password: true }), response: z.string() },
    (ctx) =>
      ctx.sendJson(
        found(ctx, users, ctx.getQuery('username')).password === ctx.getQuery('password')
          ? 'open-sesame'
          : ctx.abort(400),
      ),
  )
  app.get('/user/logout', { name: 'logoutUser', meta: { responses: { 204: 'Signed out' } } }, () => {})
  app.get('/user/:username', { name: 'getUserByName', response: User }, (ctx) =>
    found(ctx, users, ctx.params.username),
  )
  app.put('/user/:username', { name: 'updateUser', body: NewUser, response: User }, async (ctx) =>
    saveUser(await ctx.getBody()),
  )
  app.delete('/user/:username', { name: 'deleteUser', meta: gone }, (ctx) =>
    remove(ctx, users, ctx.params.username),
  )

  app.get('/pet/search', { name: 'searchPets', query: Search, response: Search }, (ctx) => ctx.getQuery())
  app.post(
    '/pet/:petId<int>/photos',
    {
      name: 'uploadPhotos',
      body: z.object({ caption: z.string(), copies: z.int(), framed: z.boolean() }),
      response: Receipt,
      meta: { uploads: { photos: { multiple: true } } },
    },
    async (ctx) => ({
      message: JSON.stringify(await ctx.getBody()),
      sizes: (await ctx.getFiles('photos')).map(({ size }) => size),
    }),
  )
  app.post(
    '/store/order/form',
    { name: 'placeOrderByForm', body: Order, response: Order, meta: { bodyTypes: [FORM] } },
    (ctx) => ctx.getBody(),
  )
  app.get(
    '/pet/:petId<int>/name',
    { name: 'getPetName', response: z.string(), meta: { responses: { 200: { type: 'text/plain' } } } },
    (ctx) => petOf(ctx).name,
  )
  app.get('/pet/arrivals', { name: 'followArrivals', events: Pet }, (ctx) =>
    ctx.sendEvents(
      (async function* () {
        for (const data of pets.values()) yield { data }
      })(),
    ),
  )
  return app
}
