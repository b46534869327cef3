import { type Context, key, Router, type Schema } from '@turnout/app'
import { expectTypeOf } from 'vitest'
import { Container, RequestContext } from '../src/index.ts'

const services = new Container()
const router = new Router()
const Port = key<number>('port')
const Host = key<string>('host')
const Note = key<{ title: string }>('note')

class Notes {
  find(id: number): { title: string } | undefined {
    return { title: String(id) }
  }
}
abstract class Mailer {
  abstract send(to: string): void
}

// inject against the constructor
class Smtp extends Mailer {
  static inject = [Host, Port] as const
  constructor(_host: string, _port: number) {
    super()
  }
  send(): void {}
}
declare class Swapped {
  static inject: readonly [typeof Port, typeof Host]
  constructor(host: string, port: number)
}
declare class TooFew {
  static inject: readonly [typeof Host]
  constructor(host: string, port: number)
}
declare class TooMany {
  static inject: readonly [typeof Host, typeof Port]
  constructor(host: string)
}
declare class WrongClass {
  static inject: readonly [typeof Notes]
  constructor(mailer: Mailer)
  handle(): string
}
declare class Unlisted {
  constructor(notes: Notes)
  send(): void
}
declare class NotConst {
  static inject: (typeof Notes)[]
  constructor(notes: Notes)
}
declare class Optional {
  static inject: readonly [typeof Smtp]
  constructor(mailer: Mailer, retries?: number)
}
services.singleton(Notes).perRequest(Smtp).transient(Optional).singleton(Mailer, Smtp)
// @ts-expect-error
services.singleton(Swapped)
// @ts-expect-error
services.singleton(TooFew)
// @ts-expect-error
services.perRequest(TooMany)
// @ts-expect-error a class does not pass for a key of another type
services.transient(WrongClass)
// @ts-expect-error
services.singleton(Unlisted)
// @ts-expect-error
services.singleton(Mailer, Unlisted)
// @ts-expect-error
services.singleton(NotConst)
// @ts-expect-error it is abstract
services.singleton(Mailer)
// @ts-expect-error Notes are no Mailer
services.singleton(Mailer, Notes)

// Values and factories
services.value(Port, 25).override(Mailer, { send() {} })
services.perRequest(Host, {
  inject: [RequestContext, Port],
  create: async (ctx, port) => ctx.path + port.toFixed(),
})
services.singleton(Port, { create: () => 25, dispose: (port) => port.toFixed() })
expectTypeOf(services.get(Port)).toEqualTypeOf<Promise<number>>()
expectTypeOf(services.get(Mailer)).toEqualTypeOf<Promise<Mailer>>()
// @ts-expect-error
services.value(Port, '25')
// @ts-expect-error
services.override(Mailer, {})
// @ts-expect-error
services.singleton(Port, { create: async () => '25' })
// @ts-expect-error nothing is injected
services.singleton(Port, { create: (host: string) => host.length })
// @ts-expect-error
services.singleton(Port, { inject: [Notes], create: (host: string) => host.length })

// Controllers
declare class Controller {
  static inject: readonly [typeof Notes]
  constructor(notes: Notes)
  count: number
  list(): string[]
  show(ctx: Context<{ id: number }>): Promise<{ title: string }>
  check(ctx: Context): void
  wrap(ctx: Context, next: () => Promise<void>): void
  private secret(): string
}
declare class SingleAction {
  handle(ctx: Context<{ slug: string }>): string
}
declare const titled: Schema<{ title: string }>
router.get('/', services.action(Controller, 'check'), services.action(Controller, 'list'))
router.get('/:id<int>', { response: titled }, services.action(Controller, 'show'))
router.get('/:slug', services.action(SingleAction))
// @ts-expect-error id is a string here
router.get('/:id', services.action(Controller, 'show'))
// @ts-expect-error there is no slug
router.get('/', services.action(SingleAction))
// @ts-expect-error a list is not the declared response
router.get('/', { response: titled }, services.action(Controller, 'list'))
// @ts-expect-error a middleware returns nothing
router.use(services.action(Controller, 'list'))
// @ts-expect-error
services.action(Controller, 'shwo')
// @ts-expect-error
services.action(Controller, 'count')
// @ts-expect-error
services.action(Controller, 'secret')
// @ts-expect-error an action is given no next
services.action(Controller, 'wrap')
// @ts-expect-error it has no handle
services.action(Controller)
// @ts-expect-error its inject does not fit
services.action(WrongClass)

// Injected functions and bound params
router.get(
  '/:id<int>',
  services.inject([Notes], (ctx, notes) => notes.find(ctx.params.id)),
)
router.use(services.inject([Port], (ctx, port) => void ctx.setHeader('x-port', port.toFixed())))
router.get(
  '/:id',
  // @ts-expect-error id is a string here
  services.inject([Notes], (ctx, notes) => notes.find(ctx.params.id)),
)
// @ts-expect-error
services.inject([Port], (_ctx, host: string) => host)

const withNote = services.bind('id', Note, [Notes], (id: number, notes) => notes.find(id))
router.get('/:id<int>', withNote, (ctx) => ctx.getCtx(Note).title)
router.get(
  '/:slug',
  services.bind('slug', Note, [], async (slug) => ({ title: slug })),
  () => '',
)
// @ts-expect-error id is a string here
router.get('/:id', withNote, () => '')
// @ts-expect-error there is no id
router.get('/:note<int>', withNote, () => '')
// @ts-expect-error it does not load a note
services.bind('id', Note, [Port], (_id, port) => port)
