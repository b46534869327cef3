import { type Context, type Middleware, Router, type Schema } from '@turnout/app'
import { expectTypeOf } from 'vitest'
import { Container, loadRoutes, type RouteTable } from '../src/index.ts'

declare class Notes {
  list(): string[]
  show(ctx: Context<{ id: number }>): string
  inOrg(ctx: Context<{ org: string; id: number }>): string
}
declare class Ping {
  handle(): string
}
declare class Misfit {
  constructor(notes: Notes)
  handle(): string
}
declare const guard: Middleware
declare const needsId: Middleware<{ id: number }>
declare const aliases: { auth: () => Middleware; role: (name: 'admin' | 'editor') => Middleware }
const router = new Router()

loadRoutes(
  router,
  [
    { path: '/', view: 'home', data: { title: 'Home' }, cache: 60, name: 'home', meta: { public: true } },
    { path: '/ping', methods: ['GET', 'POST'], controller: Ping },
    { path: '/a/:id<int>', handler: (ctx) => expectTypeOf(ctx.params.id).toEqualTypeOf<number>() },
    {
      path: '/b/:id<int>',
      where: { id: (id) => id > 0 },
      middleware: [needsId],
      controller: Notes,
      action: 'show',
    },
    {
      prefix: '/orgs/:org',
      controller: Notes,
      middleware: [guard, 'auth', ['role', 'admin']],
      routes: [
        { path: '/', action: 'list' },
        { path: '/ping', controller: Ping, action: 'handle' },
        {
          prefix: '/:id<int>',
          routes: [
            { path: '/', action: 'inOrg' },
            {
              path: '/:tab?',
              handler: (ctx) => ctx.params.org.repeat(ctx.params.id) + ctx.params.tab?.trim(),
            },
            { path: '/x', middleware: [(ctx) => void ctx.params.id.toFixed(), 'auth'], action: 'list' },
          ],
        },
      ],
    },
  ],
  { aliases },
)

// @ts-expect-error an unknown key
loadRoutes(router, [{ path: '/', view: 'home', middlewares: [guard] }])
// @ts-expect-error an unknown key in a group
loadRoutes(router, [{ prefix: '/', methods: 'GET', routes: [] }])
// @ts-expect-error no path
loadRoutes(router, [{ view: 'home' }])
// @ts-expect-error an unknown param
loadRoutes(router, [{ path: '/:id', handler: (ctx) => ctx.params.slug }])
// @ts-expect-error an unknown param
loadRoutes(router, [{ path: '/:id', where: { slug: /a/ }, view: 'home' }])
// @ts-expect-error an unknown action
loadRoutes(router, [{ path: '/', controller: Notes, action: 'lsit' }])
// @ts-expect-error an unknown action of the group's controller
loadRoutes(router, [{ controller: Notes, routes: [{ routes: [{ path: '/', action: 'handle' }] }] }])
// @ts-expect-error the action wants a number
loadRoutes(router, [{ path: '/:id', controller: Notes, action: 'show' }])
// @ts-expect-error no controller
loadRoutes(router, [{ path: '/', action: 'list' }])
// @ts-expect-error no action, and no handle
loadRoutes(router, [{ path: '/', controller: Notes }])
// @ts-expect-error the controller's inject does not fit its constructor
loadRoutes(router, [{ path: '/', controller: Misfit }])
// @ts-expect-error the middleware wants an id
loadRoutes(router, [{ path: '/', middleware: [needsId], view: 'home' }])
// @ts-expect-error an unknown alias
loadRoutes(router, [{ path: '/', middleware: ['oath'], view: 'home' }], { aliases })
// @ts-expect-error an unfit argument
loadRoutes(router, [{ path: '/', middleware: [['role', 'owner']], view: 'home' }], { aliases })
// @ts-expect-error a missing argument
loadRoutes(router, [{ path: '/', middleware: ['role'], view: 'home' }], { aliases })
// @ts-expect-error an alias returns a middleware
loadRoutes(router, [], { aliases: { guard } })

// A table from another file is checked where it is loaded, with the params and controller that it has there.
const part = [
  { path: '/:id<int>', action: 'inOrg', middleware: ['auth', needsId] },
  { path: '/:id<int>/x', handler: (ctx: Context<{ id: number }>) => ctx.params.id },
] as const satisfies RouteTable
loadRoutes(router, [{ prefix: '/:org', controller: Notes, routes: part }], { aliases })
loadRoutes(new Router<{ org: string }>(), [{ controller: Notes, routes: [...part] }], { aliases })
// @ts-expect-error there is no org
loadRoutes(router, [{ controller: Notes, routes: part }], { aliases })
// @ts-expect-error there is no alias auth
loadRoutes(router, [{ prefix: '/:org', controller: Notes, routes: part }])

// One that is built at run time is checked at load only.
declare const built: RouteTable
loadRoutes(router, built, { aliases })
loadRoutes(router, [{ prefix: '/v1', routes: built }, ...built])

// A row's schemas type its handler.
declare const Draft: Schema<{ title: string }>
declare const Paging: Schema<{ page: number }>
loadRoutes(router, [
  {
    prefix: '/:org',
    routes: [
      {
        path: '/:id<int>',
        body: Draft,
        query: Paging,
        response: { 200: Draft },
        handler: async (ctx) => {
          expectTypeOf(ctx.params.id).toEqualTypeOf<number>()
          expectTypeOf(ctx.params.org).toEqualTypeOf<string>()
          expectTypeOf(ctx.getQuery('page')).toEqualTypeOf<number>()
          expectTypeOf(await ctx.getBody()).toEqualTypeOf<{ title: string }>()
          return ctx.getBody()
        },
      },
    ],
  },
  { path: '/', body: Draft, controller: Notes, action: 'list' },
])
// @ts-expect-error the answer does not fit
loadRoutes(router, [{ path: '/', response: Draft, handler: () => ({ title: 1 }) }])
// @ts-expect-error no schema
loadRoutes(router, [{ path: '/', body: 'Draft', view: 'home' }])

// A row's or a group's own services are held to the controller's constructor.
declare class Archive extends Notes {
  since: Date
}
declare class Lister {
  static inject: readonly [typeof Notes]
  constructor(notes: Notes)
  handle(): string
}
loadRoutes(router, [
  { path: '/a', controller: Misfit, inject: [Archive] },
  { controller: Lister, routes: [{ path: '/b', inject: [Archive] }] },
  { controller: Misfit, inject: [Archive], routes: [{ path: '/c' }] },
])
// @ts-expect-error
loadRoutes(router, [{ path: '/a', controller: Lister, inject: [Ping] }])
// @ts-expect-error
loadRoutes(router, [{ controller: Lister, routes: [{ path: '/b', inject: [] }] }])

const services = new Container()
router.get('/', services.action(Misfit, 'handle', { inject: [Archive] }))
// @ts-expect-error
services.action(Lister, 'handle', { inject: [Ping] })
// @ts-expect-error
services.action(Lister, 'handle', { inject: [] })
