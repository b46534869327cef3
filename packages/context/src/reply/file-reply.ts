import { type FileReply, sendFile } from '@turnout/static'
import { HttpError } from '../http-error.ts'
import type { RequestState } from '../state/request-state.ts'
import { isStream, mergeHeaders } from './reply.ts'
import { servedFolder } from './served-folder.ts'

export interface FileOptions {
  /** The directory that the file must be in. By default the App's `root`, if that was given. */
  root?: string
  /** Sends it as an attachment, under its own name or this one. */
  download?: boolean | string
  /** Seconds that caches may keep it. */
  maxAge?: number
  /** A MIME type or an extension. */
  type?: string
}

/** Fills in the reply from a file's. A Content-Type or Cache-Control that was set before stands. */
export function fillWithFile(state: RequestState, file: FileReply): void {
  if (file.status === 412) throw new HttpError(412, 'The file does not meet the conditions of the request')
  if (file.status === 416) {
    const headers = { 'content-range': file.headers['content-range'] as string }
    throw new HttpError(416, 'The range lies outside the file', { headers })
  }
  const { reply } = state.draft
  const { 'content-type': type, 'cache-control': lifetime } = reply.headers
  mergeHeaders(reply.headers, file.headers)
  if (type !== undefined) reply.headers['content-type'] = type
  if (lifetime !== undefined) reply.headers['cache-control'] = lifetime
  if (file.status !== 200) reply.status = file.status
  state.draft.setBody(file.body)
}

export function answerWithFile(
  state: RequestState,
  ctx: object,
  path: string,
  { root, ...options }: FileOptions,
): Promise<void> {
  const { runtime, draft, method } = state
  const directory = root ? servedFolder(runtime.config.root, root) : runtime.fileRoot
  if (directory === undefined) {
    throw new Error(
      'staticFile needs a root, the directory that it may send from. Pass { root }, or set root on the App.',
    )
  }
  return draft.defer(ctx, async () => {
    // An error page, or the reply to a POST, is not the resource that validators and ranges ask about.
    const isResource = draft.reply.status === 200 && (method === 'GET' || method === 'HEAD')
    const headers = isResource ? state.exchange.headers() : {}
    const file = await sendFile(directory, path, options, headers, method === 'HEAD')
    if (file === 'outside') {
      const message = 'staticFile refused an absolute path outside its root. Pass its directory as { root }.'
      state.log.warn(message, { file: path, root: directory })
    }
    if (typeof file === 'string') throw new HttpError(404, 'There is no such file')
    if (isStream(file.body)) state.adopt(file.body)
    return () => {
      if (options.type !== undefined) delete draft.reply.headers['content-type']
      if (options.maxAge !== undefined) delete draft.reply.headers['cache-control']
      fillWithFile(state, file)
    }
  })
}
