interface Cookie {
  readonly pair: string
  readonly path: string
  readonly expiresAt: number
}

/** One app's cookies, as a browser keeps them: by name and path, until they expire. */
export class CookieJar {
  readonly #cookies = new Map<string, Cookie>()

  /** Cookies that the request has already come first, and so win. */
  addTo({ url, headers }: Request): void {
    const asked = `${new URL(url).pathname}/`
    const pairs = [...this.#cookies.values()]
      .filter(({ path, expiresAt }) => asked.startsWith(path.replace(/\/?$/, '/')) && expiresAt > Date.now())
      .sort((first, second) => second.path.length - first.path.length)
      .map(({ pair }) => pair)
    if (pairs.length > 0) headers.set('cookie', [headers.get('cookie') ?? [], pairs].flat().join('; '))
  }

  takeFrom({ headers }: Response, { url }: Request): void {
    for (const line of headers.getSetCookie()) {
      const pair = line.split(';', 1)[0] as string
      const attribute = (name: string): string | undefined =>
        new RegExp(`; *${name}=([^;]*)`, 'i').exec(line)?.[1]
      const path = attribute('path') ?? (new URL(url).pathname.replace(/\/[^/]*$/, '') || '/')
      const maxAge = attribute('max-age')
      const expiresAt = maxAge ? Date.now() + Number(maxAge) * 1000 : Date.parse(attribute('expires') ?? '')
      const cookie = { pair, path, expiresAt: Number.isNaN(expiresAt) ? Number.POSITIVE_INFINITY : expiresAt }
      this.#cookies.set(`${pair.split('=', 1)[0]};${path}`, cookie)
    }
  }
}
