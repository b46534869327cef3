import { type Context, type CookieOptions, key, type Middleware } from '@turnout/app'
import { BOOLEAN, isRecord, type Rule, SECONDS } from '@turnout/options'
import { cachesPassed, markPersonal, ownKey, varyByCookie } from '../cache/personal.ts'
import { unwatched } from '../cache/watch.ts'
import { when } from '../maybe-promise.ts'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'
import { memoryStore } from '../stores/memory-store.ts'
import { STORE, type Store } from '../stores/store.ts'
import { checkCookie } from './cookie-options.ts'
import { OpenSession, type Session, type SessionSettings } from './open-session.ts'
import { findPresented, type Presented } from './presented.ts'
import { SessionRecords } from './records.ts'

export interface SessionOptions {
  /** By default this process's memory, which a restart empties. */
  store?: Store
  /** Seconds without a request after which a session ends; a day by default. */
  idle?: number
  /** Seconds after which it ends however much it is used; 30 days by default. */
  absolute?: number
  /** With `false`, the cookie also goes when the browser closes. */
  persistent?: boolean
  /** The cookie's attributes, and its `name`: `session` by default. */
  cookie?: { name?: string } & Omit<CookieOptions, 'signed' | 'maxAge' | 'expires'>
}

/** The middleware, which also gives each request's session. */
export interface Sessions<Data, Flash> extends Middleware {
  of(ctx: Context<unknown>): Session<Data, Flash>
}

const DAY = 86_400

const RULES: Record<string, Rule> = {
  store: STORE,
  idle: SECONDS,
  absolute: SECONDS,
  persistent: BOOLEAN,
  cookie: ['an object', isRecord],
}

function settingsFrom(options: SessionOptions): SessionSettings {
  if (Object.hasOwn(options ?? {}, 'secret')) {
    throw new TypeError('session() takes its secret from the App: new App({ secret }).')
  }
  checkMiddlewareOptions('session()', options, RULES)
  checkCookie(options.cookie ?? {})
  const {
    store = memoryStore(),
    idle = DAY,
    absolute = Math.max(30 * DAY, idle),
    persistent = true,
  } = options
  const { name = 'session', ...cookie } = options.cookie ?? {}
  return {
    records: new SessionRecords(store, idle, absolute),
    cookieName: name,
    cookie: { ...cookie, signed: true, maxAge: persistent ? absolute : undefined },
  }
}

function needSecret(app: Pick<Context, 'getConfig'>): void {
  if (app.getConfig('secret') === undefined) {
    throw new Error('session() signs its cookie, so the App needs a secret: new App({ secret }).')
  }
}

/**
 * Keeps data for each visitor in a store, behind a signed cookie. Nothing is stored until something is set.
 *
 * @example
 * const sessions = session<{ userId: number }>()
 * app.use(sessions)
 * app.post('/login', async (ctx) => void sessions.of(ctx).regenerate().set('userId', await signIn(ctx)))
 * app.get('/me', (ctx) => ({ id: sessions.of(ctx).get('userId') }))
 */
export function session<
  Data extends object = Record<string, unknown>,
  Flash extends object = Record<string, unknown>,
>(options: SessionOptions = {}): Sessions<Data, Flash> {
  const settings = settingsFrom(options)
  const { records, cookieName } = settings
  const Current = ownKey<Session>('session')
  /** Set if a stored session was opened, to the number of caches before that. */
  const Opened = key<number>(`open session ${cookieName}`)
  const idsOf = (ctx: Context): string[] => ctx.getCookieAll(cookieName, { signed: true })

  function begin(ctx: Context, presented: Presented): void {
    const current = new OpenSession(ctx, settings, presented)
    ctx.setCtx(Current, current)
    if (presented.stored) ctx.setCtx(Opened, cachesPassed(ctx))
    ctx.onReply(() => current.close())
  }

  function load(ctx: Context): void | Promise<void> {
    if (ctx.hasCtx(Current)) return
    needSecret(ctx)
    return when(findPresented(records, unwatched(ctx, idsOf)), (presented) => begin(ctx, presented))
  }

  function of(ctx: Context<unknown>): Session<Data, Flash> {
    varyByCookie(ctx)
    // No kept reply may outlive the session. A later cache sees this read; an earlier one could not tell, so keeps none.
    if (ctx.hasCtx(Opened) && ctx.getCtx(Opened) > 0) markPersonal(ctx)
    return ctx.getCtx(Current) as Session<Data, Flash>
  }

  return Object.assign(named('session', load), { of, onStart: needSecret })
}
