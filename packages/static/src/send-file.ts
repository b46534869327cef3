import { realpath } from 'node:fs/promises'
import { isAbsolute, sep } from 'node:path'
import { inspect, openFile, pathBelow } from './files/disk.ts'
import { isServableName } from './files/names.ts'
import { cacheControlFor, isServiceWorker, NO_CACHE } from './http/cache-control.ts'
import type { RequestHeaders } from './http/conditions.ts'
import { contentTypeOf, contentTypeOfFile } from './http/content-type.ts'
import { attachment } from './http/disposition.ts'
import { type FileReply, replyFromFile } from './http/representation.ts'
import { checkSendFileOptions, type SendFileOptions } from './options.ts'

/**
 * The reply for one file, whose `path` is relative to the absolute `root` or lies inside it. Only an absolute path
 * elsewhere is `'outside'`; whatever else cannot be served is `'missing'`.
 */
export async function sendFile(
  root: string,
  path: string,
  options: SendFileOptions,
  request: RequestHeaders,
  head: boolean,
): Promise<FileReply | 'missing' | 'outside'> {
  if (typeof path !== 'string')
    throw new TypeError(`staticFile needs a path as a string, not ${String(path)}.`)
  checkSendFileOptions(options)
  if (path.includes('\0') || path.split(/[/\\]/).includes('..') || /[/\\]\.?$/.test(path)) return 'missing'
  const below = isAbsolute(path) ? await relativeTo(root, path) : path
  if (below === undefined) return 'outside'
  const names = below
    .replaceAll(sep, '/')
    .split('/')
    .filter((name) => name !== '' && name !== '.')
  const name = names.at(-1)
  if (name === undefined || !names.every(isServableName)) return 'missing'

  // The folders of the file's own path are no part of its name.
  const download = options.download === path || options.download
  const headers = headersFor([root, ...names].join('/'), name, { ...options, download }, request)
  const place = { root, names, followSymlinks: false }
  // Looked at first, because merely opening a device or a named pipe has effects.
  const file = (await inspect(place))?.isFile() && (await openFile(place))
  return file ? replyFromFile(file, headers, request, head) : 'missing'
}

/** `import.meta.dirname` has its symlinks resolved, while the root may be given by a symlink. */
async function relativeTo(root: string, path: string): Promise<string | undefined> {
  return pathBelow(root, path) ?? pathBelow(await realpath(root).catch(() => root), path)
}

function headersFor(
  path: string,
  name: string,
  { download, maxAge, type }: SendFileOptions,
  request: RequestHeaders,
): Record<string, string> {
  const isWorker = isServiceWorker(name) || request['service-worker'] === 'script'
  const headers: Record<string, string> = {
    'content-type': (type && contentTypeOf(type)) || contentTypeOfFile(path),
    'cache-control': isWorker ? NO_CACHE : cacheControlFor(maxAge),
  }
  if (download !== undefined && download !== false) {
    headers['content-disposition'] = attachment(download === true || download === '' ? name : download)
  }
  return headers
}
