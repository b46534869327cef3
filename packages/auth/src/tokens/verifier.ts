import type { JWSHeaderParameters, JWTPayload, JWTVerifyOptions } from 'jose'
import { ALGORITHMS, type Algorithm, isForSecret, namesOf } from './algorithms.ts'
import type { Carrier } from './carrier.ts'
import { checkClaims } from './claims.ts'
import type { Jose } from './jose.ts'
import { type Asker, KeyServer } from './key-server.ts'
import type { LocalKey, UsableKey } from './keys.ts'
import type { JwtAuthOptions } from './options.ts'

const NOT_VALID = 'The token is not valid'
const OTHER_AUDIENCE = 'The token is meant for another audience'
/** Said only of a token whose signature is right. */
const CLAIM_FAULTS: Readonly<Record<string, string>> = {
  aud: OTHER_AUDIENCE,
  iss: 'The token is from another issuer',
  exp: 'The token does not say when it expires',
  nbf: 'The token is not valid yet',
}

/** Turns a token into its claims, or into the reason for a 401. */
export class Verifier {
  readonly #jose: Jose
  readonly #options: JwtAuthOptions
  readonly #keys: readonly LocalKey[] | KeyServer
  readonly #carrier: Carrier
  readonly #demands: JWTVerifyOptions

  constructor(jose: Jose, options: JwtAuthOptions, keys: readonly LocalKey[], carrier: Carrier) {
    const { jwksUrl, issuer, audience, clockTolerance = keys[0]?.signing ? 0 : 5 } = options
    this.#jose = jose
    this.#options = options
    this.#keys = jwksUrl === undefined ? keys : new KeyServer(jose, new URL(jwksUrl))
    this.#carrier = carrier
    this.#demands = { issuer, audience, clockTolerance, requiredClaims: ['exp'] } as JWTVerifyOptions
  }

  async verify(token: string, asker?: Asker): Promise<unknown> {
    const payload = await this.#open(token, asker)
    // RFC 7519 says so, and jose looks only when it is given an audience.
    if (payload.aud !== undefined && this.#options.audience === undefined)
      throw this.#carrier.invalid(OTHER_AUDIENCE)
    const checked = await checkClaims(this.#options.claims, payload)
    if (checked.faults === undefined) return checked.claims
    throw this.#carrier.invalid('The claims of the token are not as expected', new Error(checked.faults))
  }

  async #open(token: string, asker: Asker | undefined): Promise<JWTPayload> {
    const { jwtVerify, errors } = this.#jose
    for (const key of await this.#keysFor(this.#headerOf(token), asker)) {
      try {
        return (await jwtVerify(token, await key, this.#demands)).payload
      } catch (error) {
        if (error instanceof errors.JWSSignatureVerificationFailed) continue
        if (error instanceof errors.JWTExpired) throw this.#carrier.invalid('The token has expired', error)
        if (!(error instanceof errors.JOSEError)) throw error
        const fault = error instanceof errors.JWTClaimValidationFailed ? CLAIM_FAULTS[error.claim] : undefined
        throw this.#carrier.invalid(fault ?? NOT_VALID, error)
      }
    }
    throw this.#carrier.invalid(NOT_VALID)
  }

  #headerOf(token: string): JWSHeaderParameters {
    try {
      if (typeof token !== 'string') throw new TypeError('A token is a string.')
      return this.#jose.decodeProtectedHeader(token)
    } catch (cause) {
      throw this.#carrier.invalid(NOT_VALID, cause)
    }
  }

  /** Only keys whose own algorithm is the one that the token names. */
  async #keysFor(header: JWSHeaderParameters, asker: Asker | undefined): Promise<UsableKey[]> {
    const isNamed = (algorithm: Algorithm): boolean => namesOf(algorithm).includes(header.alg as Algorithm)
    if (!(this.#keys instanceof KeyServer)) {
      return this.#keys.filter((key) => isNamed(key.algorithm)).map((key) => key.verifying)
    }
    const { algorithm } = this.#options
    const allowed = algorithm ? [algorithm] : ALGORITHMS.filter((name) => !isForSecret(name))
    return allowed.some(isNamed) ? this.#keys.keysFor(header, asker) : []
  }
}
