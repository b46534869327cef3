import { type Context, HttpError } from '@turnout/app'
import type { JwtAuthOptions } from './options.ts'

/** Where requests carry their token. */
export interface Carrier {
  readonly header: 'Authorization' | 'Cookie'
  /** OpenAPI's Security Scheme Object. */
  readonly description: Readonly<Record<string, string>>
  read(ctx: Context<unknown>): string | undefined
  /** The 401 for a request with no token. */
  missing(): HttpError
  /** The 401 for a token that does not pass. `detail` goes into a header, so it holds nothing of the token. */
  invalid(detail: string, cause?: unknown): HttpError
}

/** As RFC 6750 has it: a request that made no attempt is told of no error. */
function refusals(challenge: string): Pick<Carrier, 'missing' | 'invalid'> {
  return {
    missing: () => new HttpError(401, 'A token is needed', { headers: { 'www-authenticate': challenge } }),
    invalid(detail, cause) {
      const explained = `${challenge}, error="invalid_token", error_description="${detail}"`
      return new HttpError(401, detail, { headers: { 'www-authenticate': explained }, cause })
    },
  }
}

export function carrierOf({ cookie, scheme = 'Bearer' }: JwtAuthOptions): Carrier {
  if (cookie !== undefined) {
    return {
      header: 'Cookie',
      description: { type: 'apiKey', in: 'cookie', name: cookie },
      read: (ctx) => ctx.getCookie(cookie) || undefined,
      ...refusals(`Cookie realm="Restricted", cookie-name="${cookie}"`),
    }
  }
  const word = scheme.toLowerCase()
  return {
    header: 'Authorization',
    description:
      word === 'bearer'
        ? { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' }
        : {
            type: 'apiKey',
            in: 'header',
            name: 'Authorization',
            description: `\`${scheme}\`, a space and a JWT`,
          },
    read(ctx) {
      const [, given, token] = /^(\S+) +(\S.*)$/.exec(ctx.getHeader('authorization', '')) ?? []
      return given?.toLowerCase() === word ? token : undefined
    },
    ...refusals(`${scheme} realm="Restricted"`),
  }
}
