import { HttpError } from '@turnout/context'
import { appendHeader, encodePath, fillWithFile, isStream } from '@turnout/context/internal'
import type { FileReply, FoundFile } from '@turnout/static'
import type { State } from './traffic.ts'

const NAMES_HTML = /text\/html(?![^,]*;\s*q=0(\.0*)?\s*(,|$))/i

export function hasTrailingSlash({ rawPath }: State): boolean {
  return rawPath.endsWith('/')
}

/** A page load gets the shell. So does curl, unless the path looks like a file's or a mistyped route's. */
export function wantsShell({ exchange }: State, path: string, routeStarts: ReadonlySet<string>): boolean {
  const accept = exchange.header('accept') ?? '*/*'
  if (accept !== '*/*') return NAMES_HTML.test(accept)
  return !path.includes('.', path.lastIndexOf('/')) && !routeStarts.has(path.split('/', 2)[1] as string)
}

export function sendFound(state: State, file: FoundFile, isShell: boolean): Promise<void> | undefined {
  const { ctx, exchange, path, search, site } = state
  if (file.isIndex && !isShell && !hasTrailingSlash(state)) {
    // Relative links in the page work only below the slash.
    const directory = `${site.linkBase}${path === '/' ? '' : encodePath(path)}/`
    ctx.redirect(search ? `${directory}?${search}` : directory, true)
    return undefined
  }
  const fill = (reply: FileReply | undefined): undefined => {
    if (!reply) throw new HttpError(404)
    if (isStream(reply.body)) state.adopt(reply.body)
    if (!state.draft.claim(ctx)) return
    fillWithFile(state, reply, !isShell && !(file.isIndex && path === '/'))
    if (isShell) appendHeader(state.draft.reply.headers, 'vary', 'Accept')
  }
  const reply = file.reply(exchange.headers(), state.method === 'HEAD')
  return reply instanceof Promise ? reply.then(fill) : fill(reply)
}
