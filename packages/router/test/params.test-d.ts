import { expectTypeOf } from 'vitest'
import { buildPath, type ParamsOf, Router, RouteTree } from '../src/index.ts'

declare module '../src/patterns/infer-params.ts' {
  interface ParamTypes {
    octal: number
  }
}

// Each form of a pattern
expectTypeOf<keyof ParamsOf<'/a/b'>>().toBeNever()
expectTypeOf<ParamsOf<':a/x/:b'>>().toEqualTypeOf<{ a: string; b: string }>()
expectTypeOf<ParamsOf<'/:a<int>/:b<float>'>>().toEqualTypeOf<{ a: number; b: number }>()
expectTypeOf<ParamsOf<'/:a<bool>/:b<date>/'>>().toEqualTypeOf<{ a: boolean; b: string }>()
expectTypeOf<ParamsOf<'/:a?/:b<int>?'>>().toEqualTypeOf<{ a?: string; b?: number }>()
expectTypeOf<ParamsOf<'/:path+/v/:n/:rest*'>>().toEqualTypeOf<{ path: string; n: string; rest: string }>()
expectTypeOf<ParamsOf<'/:a<int>/*'>>().toEqualTypeOf<{ a: number; '*': string }>()
expectTypeOf<ParamsOf<'/v:n<int>/:name.json'>>().toEqualTypeOf<{ n: number; name: string }>()
expectTypeOf<ParamsOf<'/:id<int>-:slug'>>().toEqualTypeOf<{ id: number; slug: string }>()
expectTypeOf<ParamsOf<'/:a-:b<int>.:c'>>().toEqualTypeOf<{ a: string; b: number; c: string }>()
expectTypeOf<ParamsOf<'/<a>/{b}'>>().toEqualTypeOf<{ a: string; b: string }>()
expectTypeOf<ParamsOf<'/a\\:b/:id\\:cancel'>>().toEqualTypeOf<{ id: string }>()
expectTypeOf<ParamsOf<'/:a\\?'>>().toEqualTypeOf<{ a: string }>()
expectTypeOf<ParamsOf<'/:a-b+'>>().toEqualTypeOf<{ a: string }>()
expectTypeOf<ParamsOf<'/:a<octal>/:b<undeclared>'>>().toEqualTypeOf<{ a: number; b: unknown }>()
expectTypeOf<ParamsOf<string>>().toEqualTypeOf<Record<string, unknown>>()

// Routes
const router = new Router()
router.get(
  '/:id<int>/:mode<octal>/:tab?',
  (ctx) => void expectTypeOf(ctx.params.id).toBeNumber(),
  (ctx) => {
    expectTypeOf(ctx.getParam('mode')).toBeNumber()
    expectTypeOf(ctx.getParam('tab')).toEqualTypeOf<string | undefined>()
    // @ts-expect-error: no such param
    ctx.getParam('ib')
    // @ts-expect-error: no such param
    ctx.params.ib
  },
)
router.route('GET|POST', '/:id<int>', { where: { id: (id) => id > 0 } }, (ctx) => ctx.params.id.toFixed())
// @ts-expect-error: the route has no params
router.get('/a', (ctx) => ctx.getParam('id'))
// @ts-expect-error: no such param
router.get('/:id', { where: { ib: /a/ } }, () => {})

// Group prefixes
router.group('/orgs/:org', (org) => {
  org.group('/teams/:team<int>', { name: 'team' }, (team) => {
    team.get('/:user', (ctx) => {
      expectTypeOf([ctx.params.org, ctx.params.user]).toEqualTypeOf<string[]>()
      expectTypeOf(ctx.params.team).toBeNumber()
    })
  })
  // @ts-expect-error: only the inner group has it
  org.get('/', (ctx) => ctx.params.team)
})

// Mount prefixes
const members = new Router<{ org: string }>()
members.get('/:id<int>', (ctx) => {
  expectTypeOf(ctx.getParam('org')).toBeString()
  expectTypeOf(ctx.getParam('id')).toBeNumber()
})
router.mount('/orgs/:org', members)
router.group('/orgs/:org', (org) => org.mount(members))
// @ts-expect-error: the prefix brings no org
router.mount('/teams/:team', members)
// @ts-expect-error: the prefix brings a number
router.mount('/orgs/:org<int>', members)

// buildPath
interface Note {
  id: number
  title: string
}
declare const note: Note
expectTypeOf(buildPath('/notes/:id<int>', note)).toBeString()
buildPath('/notes')
buildPath('/notes/:tab?')
buildPath('/notes/:id', { id: 7, tags: ['a'] })
// @ts-expect-error: the params are missing
buildPath('/notes/:id')
// @ts-expect-error: id is missing
buildPath('/notes/:id', { ib: 7 })
// @ts-expect-error: an int is a number
buildPath('/notes/:id<int>', { id: '7' })

// RouteTree
const tree = new RouteTree<string>().add('GET', '/:id<int>', 'note', { where: { id: (id) => id > 0 } })
const found = tree.lookup('GET', '/7')
if (found.code === 200) expectTypeOf(found.value).toBeString()
if (found.code === 405) expectTypeOf(found.allowed).toEqualTypeOf<string[]>()
// @ts-expect-error: only a match has a value
found.value
// @ts-expect-error: the tree holds strings
tree.add('GET', '/', 7)
// @ts-expect-error: no such param
tree.add('GET', '/:id', 'note', { where: { ib: /a/ } })
