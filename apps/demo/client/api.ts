import createClient from 'openapi-fetch'
import type { components, paths } from './api-types.ts'

export type Note = components['schemas']['Note']
export type Attachment = components['schemas']['Attachment']
type Problem = components['schemas']['Problem']

/** Paths, params, bodies and replies are all typed from the server's routes: see scripts/api-types.ts. */
export const api = createClient<paths>()

export class ApiError extends Error {
  /** What is wrong with each field, after a 422. */
  readonly fields: Record<string, string>

  /** `problem` is text or nothing when a proxy answered in place of the server. */
  constructor(status: number, problem?: Problem) {
    super(problem?.detail ?? problem?.title ?? `The server answered ${status}.`)
    this.fields = Object.fromEntries(problem?.errors?.map(({ path, message }) => [path[0], message]) ?? [])
  }
}

const unreachable = () => new Error('The server cannot be reached.')

/** The data of a call. A failure is thrown, which is how queries and mutations learn of it. */
export async function unwrap<Data>(call: Promise<{ data?: Data; error?: Problem; response: Response }>) {
  const { data, error, response } = await call.catch(() => Promise.reject(unreachable()))
  if (!response.ok) throw new ApiError(response.status, error)
  return data as Data
}

/** Through XMLHttpRequest, because fetch cannot report how much it has sent. */
export function upload(noteId: number, files: File[], onProgress: (share: number) => void) {
  const form = new FormData()
  for (const file of files) form.append('files', file)
  return new Promise<void>((resolve, reject) => {
    const request = new XMLHttpRequest()
    request.open('POST', `/api/notes/${noteId}/attachments`)
    request.responseType = 'json'
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total)
    request.onload = () =>
      request.status === 201 ? resolve() : reject(new ApiError(request.status, request.response))
    request.onerror = () => reject(unreachable())
    request.send(form)
  })
}
