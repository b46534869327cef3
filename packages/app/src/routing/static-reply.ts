import { HttpError } from '@turnout/context'
import { appendHeader, encodePath, fillWithFile, isStream } from '@turnout/context/internal'
import type { FileReply, FoundFile } from '@turnout/static'
import type { State } from '../running/state.ts'

const NAMES_HTML = /(?:^|,)[ \t]*text\/html[ \t]*(?:,|$|(?=;)(?![^,]*;[ \t]*q=0(?:\.0*)?[ \t]*(?:,|$)))/i
const WELL_KNOWN = /\/\.well-known(?:\/|$)/
const ONLY_ANYTHING = /^\*\/\*[ \t]*(?:;[^,]*)?$/
// As the URL standard reads a path, and so as `fetch` servers hand it over.
const ENDS_IN_SLASH = /[/\\](?:\.|%2e){0,2}$/i

export function hasTrailingSlash({ rawPath }: State): boolean {
  return ENDS_IN_SLASH.test(rawPath)
}

/** A page load gets the shell. So does curl, unless the path looks like a file's or a mistyped route's. */
export function wantsShell(state: State, path: string, routeStarts: ReadonlySet<string>): boolean {
  // Programs ask there whether the site has a feature, and would take the shell for a yes.
  if (WELL_KNOWN.test(state.path)) return false
  const accept = state.exchange.header('accept')
  if (accept && !ONLY_ANYTHING.test(accept)) return NAMES_HTML.test(accept)
  return !path.includes('.', path.lastIndexOf('/')) && !routeStarts.has(path.split('/', 2)[1] as string)
}

/** `standsIn` is for the shell when it answers a path that names no file. */
export function sendFound(state: State, file: FoundFile, standsIn: boolean): Promise<void> | undefined {
  if (file.isIndex && !standsIn && !hasTrailingSlash(state)) return redirectBelowSlash(state)
  const { ctx } = state
  const reply = file.reply(state.exchange.headers(), state.method === 'HEAD')
  if (reply instanceof Promise) return reply.then((late) => answer(state, ctx, file, late, standsIn))
  return answer(state, ctx, file, reply, standsIn)
}

/** Relative links in a directory's page work only there. */
function redirectBelowSlash({ ctx, path, search, runtime }: State): undefined {
  const directory = `${runtime.linkBase}${path === '/' ? '' : encodePath(path)}/`
  ctx.redirect(search ? `${directory}?${search}` : directory, true)
}

function answer(
  state: State,
  ctx: object,
  file: FoundFile,
  reply: FileReply | undefined,
  standsIn: boolean,
): undefined {
  if (!reply) throw new HttpError(404)
  if (isStream(reply.body)) state.adopt(reply.body)
  if (!state.draft.claim(ctx)) return
  const { headers } = state.draft.reply
  // Browsers say so when they fetch a worker, whatever its name.
  if (state.exchange.header('service-worker') === 'script') headers['cache-control'] ??= 'no-cache'
  fillWithFile(state, reply)
  // Whatever lifetime middleware has set: a kept shell asks for the assets of an old deploy.
  if (file.isShell) headers['cache-control'] = 'no-cache'
  if (!standsIn) return
  // The usual case, spared the merging of lists.
  if (headers.vary === 'Accept-Encoding') headers.vary = 'Accept-Encoding, Accept'
  else appendHeader(headers, 'vary', 'Accept')
}
