import { checkOptions, isRecord, SECONDS } from '@turnout/options'
import { checkClaims } from './claims.ts'
import type { Jose } from './jose.ts'
import type { LocalKey } from './keys.ts'
import type { JwtAuthOptions } from './options.ts'

export interface SignOptions {
  /** The seconds for which the token is good. */
  expiresIn?: number | undefined
}

const HOUR = 3600

export async function signToken(
  jose: Jose,
  key: LocalKey | undefined,
  options: JwtAuthOptions,
  claims: unknown,
  signOptions: SignOptions = {},
): Promise<string> {
  if (!key?.signing) throw new TypeError("sign() needs jwtAuth() to have a 'secret' or a 'privateKey'.")
  if (!isRecord(claims)) throw new TypeError("sign() takes its claims as an object, such as { sub: '7' }.")
  checkOptions('sign()', signOptions, { expiresIn: SECONDS }, '{ expiresIn: 900 }')
  const iat = Math.floor(Date.now() / 1000)
  const exp = iat + Math.ceil(signOptions.expiresIn ?? options.expiresIn ?? HOUR)
  const iss = [options.issuer].flat()[0] ?? claims.iss
  const aud = [options.audience].flat()[0] ?? claims.aud
  // The schema sees what it will see when the token comes back: a Date has become a string by then.
  const json = JSON.stringify({ ...claims, iss, aud, iat, exp })
  const { faults } = await checkClaims(options.claims, JSON.parse(json))
  if (faults !== undefined)
    throw new TypeError(`sign() was given claims that jwtAuth() would refuse. ${faults}`)
  return new jose.SignJWT(JSON.parse(json))
    .setProtectedHeader({ alg: key.algorithm, typ: 'JWT' })
    .sign(await key.signing)
}
