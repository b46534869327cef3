import { STATUS_CODES } from 'node:http'

export interface HttpErrorOptions {
  /** Sent with the reply, such as `Retry-After`. */
  headers?: Record<string, string | string[]>
  /** For the log; never sent. */
  cause?: unknown
  /** More members of the problem document. */
  extensions?: Record<string, unknown>
}

/**
 * An error that the client may see: its status, and `detail` if there is one.
 *
 * @example
 * throw new HttpError(409, 'That name is taken', { extensions: { field: 'name' } })
 */
export class HttpError extends Error {
  readonly status: number
  readonly title: string
  readonly detail: string | undefined
  readonly headers: Record<string, string | string[]> | undefined
  readonly extensions: Record<string, unknown> | undefined

  constructor(status: number, detail?: string, options?: HttpErrorOptions) {
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`An HttpError needs a status from 400 to 599, not ${status}.`)
    }
    const title = STATUS_CODES[status] ?? (status < 500 ? 'Client Error' : 'Server Error')
    super(detail ?? title, options)
    this.status = status
    this.title = title
    this.detail = detail
    this.headers = options?.headers
    this.extensions = options?.extensions
  }
}

HttpError.prototype.name = 'HttpError'
