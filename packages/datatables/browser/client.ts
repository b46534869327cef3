import type { Problem } from '../src/protocol.ts'

export class Failure extends Error {
  readonly problem: Problem

  constructor(problem: Problem) {
    super(problem.detail ?? `The server answered with status ${problem.status}`)
    this.problem = problem
  }

  /** Messages by field or query parameter. */
  get faults(): Record<string, string> {
    return Object.fromEntries(this.problem.errors?.map(({ path, message }) => [path[0], message]) ?? [])
  }
}

interface Call {
  method?: string
  query?: URLSearchParams
  body?: object
  version?: string
  signal?: AbortSignal
}

export const rowPath = (key: string | undefined): string => `rows/${encodeURIComponent(key ?? '')}`

export class Client {
  readonly #base: URL
  readonly #headers: () => Record<string, string>

  constructor(src: string, headers: () => Record<string, string>) {
    this.#base = new URL(src, document.baseURI)
    this.#base.pathname = this.#base.pathname.replace(/\/?$/, '/')
    this.#headers = headers
  }

  /** A query in `src` goes with every request, for a scope to read. */
  url(path: string, query: Iterable<[string, string]> = []): string {
    const url = new URL(path, this.#base)
    for (const [name, value] of [...this.#base.searchParams, ...query]) url.searchParams.append(name, value)
    return url.href
  }

  get hasHeaders(): boolean {
    return Object.keys(this.#headers()).some((name) => !/csrf/i.test(name))
  }

  /** Rejects with a `Failure`. */
  async fetch(path: string, { method = 'GET', query, body, version, signal }: Call = {}): Promise<Response> {
    // A URL drops such a segment, and the request would go to some other route.
    if (/^rows\/\.{0,2}(\/|$)/.test(path))
      throw new Failure({
        status: 0,
        detail: 'A row whose key is empty, “.” or “..” cannot be reached by itself',
      })
    const headers = new Headers({ accept: 'application/json', ...this.#headers() })
    const isForm = body instanceof FormData
    if (isForm) headers.set('x-requested-with', 'fetch')
    else if (body) headers.set('content-type', 'application/json')
    if (version) headers.set('if-match', `"${version}"`)
    const response = await fetch(this.url(path, query), {
      method,
      headers,
      signal,
      body: isForm ? body : body && JSON.stringify(body),
    }).catch(() => {
      throw new Failure({ status: 0, detail: 'The server could not be reached' })
    })
    // A guard's redirect to its sign-in page ends in a 200.
    if (response.redirected && response.headers.get('content-type')?.includes('html')) {
      throw new Failure({
        status: 401,
        detail: 'You may have been signed out. Sign in again in another tab, then retry',
      })
    }
    if (response.ok) return response
    throw new Failure({ ...(await response.json().catch(() => ({}))), status: response.status })
  }

  async json<Result>(path: string, call?: Call): Promise<Result> {
    const response = await this.fetch(path, call)
    return response.json().catch(() => {
      throw new Failure({ status: response.status, detail: `${this.url(path)} did not answer as a table` })
    })
  }
}
