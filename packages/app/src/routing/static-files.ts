import type { AppConfig, Segment } from '@turnout/context'
import { servedFolder } from '@turnout/context/internal'
import type { Layout, PlacedDirectory, PlacedRoute, Scope } from '@turnout/router/internal'
import { checkStaticOptions, type FoundFile, StaticDirectory } from '@turnout/static'
import { respond, respondWithError } from '../replying/respond.ts'
import { buildPipeline, type Pipeline } from '../running/pipeline.ts'
import type { State } from '../running/state.ts'
import { depthOf, isOwner, isPrefixed, isWildcard, liesUnder } from './scopes.ts'
import { hasTrailingSlash, sendFound, wantsShell } from './static-reply.ts'

export type Files = Pick<StaticDirectory, 'exists' | 'find' | 'shell'>

/** Gives what a `serveStatic` call is to serve. `own` are the files at `path`. */
export type ReplaceFiles = (own: Files, path: string, placed: PlacedDirectory) => Files

/** One `serveStatic` call, with what the rest of the app means for it. */
interface Directory {
  readonly placed: PlacedDirectory
  readonly files: Files
  /** Scopes with a longer literal prefix, whose middleware covers the files under it. */
  readonly guards: readonly Scope[]
  /** By the guards that hold a path. */
  readonly pipelines: Map<string, Pipeline>
  /** The first segments below the prefix with which routes begin. */
  readonly routeStarts: ReadonlySet<string>
}

export interface Search {
  readonly directory: Directory
  readonly isShell: boolean
  /** Scopes under whose prefix it finds nothing. */
  readonly owners: readonly Scope[]
}

/** Decides which directory answers a path, and behind which middleware. */
export class StaticFiles {
  /** The files of every directory, the longest prefix first; then their shells. */
  readonly searches: readonly Search[]
  readonly #config: AppConfig

  constructor(layout: Layout, config: AppConfig, replaceFiles?: ReplaceFiles) {
    this.#config = config
    const directories = layout.directories
      .toSorted((first, second) => second.prefix.segments.length - first.prefix.segments.length)
      .map((placed) => openDirectory(placed, layout, config, replaceFiles))
    const searchIn = (directory: Directory, isShell: boolean): Search => {
      const depth = directory.placed.prefix.segments.length
      const deeper = layout.scopes.filter((scope) => isOwner(scope) && depthOf(scope) > depth)
      const owners = deeper.filter(({ prefix }) => isShell || prefix.segments[depth]?.kind === 'literal')
      return { directory, isShell, owners }
    }
    this.searches = [false, true].flatMap((isShell) =>
      directories.map((directory) => searchIn(directory, isShell)),
    )
  }

  /** The searches whose files beat a route: it has a param just below their prefix, and no middleware that they lack. */
  rivalsOf({ route, inherited }: PlacedRoute): Search[] | undefined {
    const rivals = this.searches.filter(
      ({ directory: { placed }, isShell }) =>
        !isShell &&
        takesAnyNameBelow(route.segments, placed.prefix.segments) &&
        inherited.middleware.every((middleware) => placed.inherited.middleware.includes(middleware)),
    )
    return rivals.length > 0 ? rivals : undefined
  }

  /** Answers with what the first successful search finds, or calls `otherwise`. Synchronous for known paths. */
  serve(state: State, searches: readonly Search[], otherwise: (state: State) => void, start = 0): void {
    for (let index = start; index < searches.length; index++) {
      const search = searches[index] as Search
      const found = find(state, search)
      if (found instanceof Promise) {
        found
          .then(
            (file) => this.#send(state, search, file) || this.serve(state, searches, otherwise, index + 1),
          )
          .catch((error) => respondWithError(state, error))
        return
      }
      if (this.#send(state, search, found)) return
    }
    otherwise(state)
  }

  #send(state: State, { directory, isShell }: Search, file: FoundFile | undefined): boolean {
    // A file has one URL, and that has no trailing slash.
    if (!file || (!isShell && !file.isIndex && hasTrailingSlash(state))) return false
    const { placed, guards, pipelines } = directory
    // A guard on `/plan.html` holds for `/plan` too.
    const ownPath = file.addedExtension && state.path + file.addedExtension
    const holding = guards.filter(
      ({ prefix }) => prefix.match(state.path) || (ownPath && prefix.match(ownPath)),
    )
    const key = holding.length > 0 ? holding.map((scope) => guards.indexOf(scope)).join() : ''
    let pipeline = pipelines.get(key)
    if (!pipeline) {
      pipeline = buildPipeline(this.#config, placed, holding)
      pipelines.set(key, pipeline)
    }
    state.params = placed.prefix.match(state.path)?.params ?? state.params
    if (placed.prefix.literal === undefined) {
      // A guard may have its own names for the params of the prefix.
      for (const { prefix } of holding)
        state.params = { ...prefix.match(state.path)?.params, ...state.params }
    }
    respond(state, pipeline, () => sendFound(state, file, isShell))
    return true
  }
}

function openDirectory(
  placed: PlacedDirectory,
  { scopes, routes }: Layout,
  config: AppConfig,
  replaceFiles: ReplaceFiles | undefined,
): Directory {
  const { prefix, options } = placed
  checkStaticOptions(options)
  const path = servedFolder(config.root, placed.directory)
  const own = new StaticDirectory(path, options, prefix.literal ?? '', basesOf(config))
  const files = replaceFiles?.(own, path, placed) ?? own
  if (!files.exists())
    config.logger.warn(`The static directory ${path}, for ${prefix.pattern}, does not exist.`)
  const depth = prefix.segments.length
  const guards = scopes.filter((scope) => {
    const below = scope.prefix.segments.slice(depth)
    return isPrefixed(scope) && below.length > 0 && below.every(({ kind }) => kind === 'literal')
  })
  const routeStarts = routes.flatMap(({ route: { segments } }) => {
    const first = segments[depth]
    return first?.kind === 'literal' && liesUnder(segments, prefix.segments) ? first.text : []
  })
  return { placed, files, guards, pipelines: new Map(), routeStarts: new Set(routeStarts) }
}

/** What comes before the App's paths: as the server sees them, and as a browser does behind a proxy. */
function basesOf({ base, origin }: AppConfig): string[] {
  return origin ? [base, new URL(origin).pathname.replace(/\/$/, '')] : [base]
}

function find(state: State, { directory, isShell, owners }: Search): ReturnType<Files['find']> {
  const { path } = state
  const match = directory.placed.prefix.match(path)
  if (!match || owners.some(({ prefix }) => prefix.match(path))) return undefined
  const below = path === '/' ? '' : path.slice(match.length)
  if (isShell) return wantsShell(state, below, directory.routeStarts) ? directory.files.shell() : undefined
  // Also in the prefix, where a wildcard can take one, and a redirect to `//host/` would leave the site.
  const hasEmptySegment = path.includes('//') || state.rawPath.endsWith('//')
  return hasEmptySegment ? undefined : directory.files.find(below)
}

function takesAnyNameBelow(segments: readonly Segment[], prefix: readonly Segment[]): boolean {
  for (const [index, segment] of segments.entries()) {
    const part = prefix[index]
    if (isWildcard(segment)) return true
    if (part === undefined) return segment.kind !== 'literal'
    if (segment.kind === 'literal' && part.kind === 'literal' && segment.text !== part.text) return false
  }
  return false
}
