import { App, type Context, type Handler, Logger, type Middleware, type Route } from '@turnout/app'
import {
  Dispatcher,
  FetchExchange,
  type Files,
  InFlight,
  isOwner,
  type Layout,
  type PlacedDirectory,
  type ReplaceFiles,
  type Scope,
} from '@turnout/app/internal'

/** What a request met on its way through the dispatcher. */
interface Sightings {
  /** As the router saw it. Undefined if the request was turned away before that. */
  path?: string
  /** After an override. */
  method: string
  params: Record<string, unknown>
  middleware: Middleware[]
  route?: Route
  fallback?: Scope
  /** Set when the dispatcher raised an error itself, with the scope that owns the path if there is one. */
  refusal?: { owner: Scope | undefined }
  file?: { placed: PlacedDirectory; isShell: boolean }
  /** Static directories that were asked, but do not exist. */
  missing: Set<string>
}

export interface DryRun extends Sightings {
  response: Response
  /** Every route whose pattern takes the path, under any method, the most specific first. */
  candidates: Route[]
}

/**
 * Sends a request through a second dispatcher, for a copy of the started app in which every middleware and
 * handler only notes that it was reached. Constraints and param types do run, since they are part of matching.
 */
export async function dryRun(app: App, request: Request): Promise<DryRun> {
  const seen: Sightings = { method: request.method, params: {}, middleware: [], missing: new Set() }
  const started = App.lifecycleOf(app)?.dispatcher as Dispatcher
  const layout = disarmed(started.layout, seen)
  const config = { ...started.config, accessLog: false, logger: new Logger({ level: 'silent' }) }
  const replaceFiles: ReplaceFiles = (own, _, placed) => watched(own, placed, seen)
  const dispatcher = new Dispatcher(
    { app, config, layout, fileRoot: undefined, replaceFiles },
    new InFlight(),
  )
  const response = await new Promise<Response>((resolve) =>
    dispatcher.dispatch(new FetchExchange(request, undefined, resolve)),
  )
  await response.body?.cancel()
  const matching = seen.path === undefined ? [] : dispatcher.matcher.matching(seen.path)
  return { ...seen, response, candidates: [...new Set(matching.map(({ value }) => value.placed.route))] }
}

function watched(files: Files, placed: PlacedDirectory, seen: Sightings): Files {
  const note = async (search: ReturnType<Files['find']>, isShell: boolean) => {
    const found = await search
    if (found) seen.file = { placed, isShell }
    else if (!files.exists()) seen.missing.add(placed.directory)
    return found
  }
  return {
    exists: () => files.exists(),
    find: (path) => note(files.find(path), false),
    shell: () => note(files.shell(), true),
  }
}

function disarmed({ routes, scopes, directories }: Layout, seen: Sightings): Layout {
  const arrival = (ctx: Context): void =>
    void Object.assign(seen, { method: ctx.method, path: ctx.path, params: { ...ctx.params } })
  // One stand-in for each, because the dispatcher compares middleware by identity.
  const standIn = remembering((real: Middleware) => () => void seen.middleware.push(real))
  const standIns = (middleware: readonly Middleware[]): Middleware[] => [arrival, ...middleware.map(standIn)]
  const noting =
    (sighting: Partial<Sightings>): Handler =>
    () =>
      void Object.assign(seen, sighting)
  const inherit = (inherited: Scope['inherited']): Scope['inherited'] => ({
    ...inherited,
    middleware: standIns(inherited.middleware),
    after: [],
  })
  const copyOf: (scope: Scope) => Scope = remembering((scope: Scope) => {
    const parent = scope.parent && copyOf(scope.parent)
    const fallback = scope.declarations.fallback && noting({ fallback: scope })
    // Error handlers are asked from the innermost scope outward, so the first owner is the one that answered.
    const onError = (): void => {
      seen.refusal = { owner: seen.refusal?.owner ?? (isOwner(scope) ? scope : undefined) }
    }
    return {
      ...scope,
      parent,
      logger: undefined,
      declarations: Object.create(scope.declarations, { fallback: { value: fallback } }),
      errorHandlers: [onError, ...(parent?.errorHandlers ?? [])],
      inherited: inherit(scope.inherited),
    }
  })
  return {
    scopes: scopes.map(copyOf),
    directories: directories.map((it) => ({
      ...it,
      scope: copyOf(it.scope),
      inherited: inherit(it.inherited),
    })),
    routes: routes.map(({ route: real, scope, scopeMiddleware, inherited }) => {
      const route = { ...real, options: { ...real.options, body: undefined, query: undefined } }
      return {
        route,
        handler: noting({ route }),
        scope: copyOf(scope),
        scopeMiddleware: standIns(scopeMiddleware),
        inherited: inherit(inherited),
      }
    }),
  }
}

function remembering<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>()
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as Value)
}
