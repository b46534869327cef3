import { memoryStore, session } from '../src/index.ts'
import { cookiesOf } from './serve.ts'

/** `visit(act, headers)` makes a request whose handler is `act`. */
export function sessionApp({ app, send, logged }, options = {}) {
  const store = options.store ?? memoryStore()
  const sessions = session({ ...options, store })
  const acts = []
  app.use(sessions).get('/:act<int>', async (ctx) => {
    const current = sessions.of(ctx)
    const value = await acts[ctx.params.act](current, ctx)
    return { value: value === current ? undefined : value }
  })
  const visit = (act, headers = {}, signal) => send(`/${acts.push(act) - 1}`, { headers, signal })
  const read = async (act, headers) => (await (await visit(act, headers)).json()).value
  const signIn = async () => cookiesOf(await visit((it) => it.set('user', 'ann')))
  const userOf = (headers) => read((it) => it.get('user'), headers)
  return { visit, read, signIn, userOf, store, logged }
}
