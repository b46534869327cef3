import type { JsonWebKey, KeyObject } from 'node:crypto'
import type { Schema } from '@turnout/app'
import {
  ANY,
  checkOptions,
  hasMethods,
  isText,
  oneOf,
  type Rule,
  type Rules,
  SECONDS,
  wholeNumber,
} from '@turnout/options'
import { ALGORITHMS, type Algorithm, isForSecret } from './algorithms.ts'

type OneOrMore<Value> = Value | readonly Value[]

/** PEM text, a JWK or a `KeyObject`. */
export type AsymmetricKey = string | Uint8Array | JsonWebKey | KeyObject

/** Give one of `secret`, `privateKey`, `publicKey` and `jwksUrl`. In a list the first key signs, and all verify. */
export interface JwtAuthOptions<Claims extends Schema | undefined = Schema | undefined> {
  /** Signs and verifies. It has 32 bytes or more. */
  secret?: OneOrMore<string | Uint8Array> | undefined
  /** Signs and verifies. Other services verify with its public key. */
  privateKey?: OneOrMore<AsymmetricKey> | undefined
  /** Only verifies. */
  publicKey?: OneOrMore<AsymmetricKey> | undefined
  /** Where an identity provider publishes its keys. It needs `issuer` and `audience`. */
  jwksUrl?: string | URL | undefined
  /** What a token's `iss` must be. `sign` writes the first. */
  issuer?: OneOrMore<string> | undefined
  /** What a token's `aud` must hold. `sign` writes the first. */
  audience?: OneOrMore<string> | undefined
  /** Checks a token's claims, and gives them their type. */
  claims?: Claims
  /** The seconds for which a token from `sign` is good. The default is an hour. */
  expiresIn?: number | undefined
  /** The word before the token in `Authorization`. The default is `Bearer`. */
  scheme?: string | undefined
  /** The name of a cookie to read the token from, in place of `Authorization`. */
  cookie?: string | undefined
  /** In place of the key's usual one: HS256 for a secret, RS256 for an RSA key. */
  algorithm?: Algorithm | undefined
  /** The seconds by which the signer's clock may differ: 5 with `publicKey` or `jwksUrl`, else 0. */
  clockTolerance?: number | undefined
}

const KEY_OPTIONS = ['secret', 'privateKey', 'publicKey', 'jwksUrl'] as const

const WORD: Rule = ['one word', (value) => isText(value) && /^[\w!#$%&'*+.^`|~-]+$/.test(value), true]
const NAMES: Rule = [
  'a string that is not empty, or a list of them',
  (value) => [value].flat().length > 0 && [value].flat().every(isText),
]

const RULES: Rules = {
  secret: ANY,
  privateKey: ANY,
  publicKey: ANY,
  jwksUrl: [
    'an https: or http: URL',
    (value) => /^https?:/i.test(`${value}`) && URL.canParse(`${value}`),
    true,
  ],
  issuer: NAMES,
  audience: NAMES,
  claims: ['a Standard Schema', (value) => hasMethods((value as Schema | null)?.['~standard'], 'validate')],
  expiresIn: SECONDS,
  scheme: WORD,
  cookie: WORD,
  algorithm: oneOf(...ALGORITHMS),
  clockTolerance: wholeNumber(0),
}

export function checkJwtOptions(options: JwtAuthOptions): void {
  if (hasMethods(options, 'onReply'))
    throw new TypeError('jwtAuth() makes a middleware: write use(jwtAuth({ secret })).')
  if (Object.hasOwn(options ?? {}, 'optional')) {
    throw new TypeError(
      "jwtAuth() has no option 'optional'. Give routes that serve visitors tokens.optional.",
    )
  }
  checkOptions('jwtAuth()', options, RULES, '{ secret }')
  const given = KEY_OPTIONS.filter((name) => options[name] !== undefined)
  if (given.length !== 1) {
    const hint =
      given.length === 0 ? '. Is an environment variable not set?' : `, not '${given.join("' and '")}'.`
    throw new TypeError(`jwtAuth() needs one of 'secret', 'privateKey', 'publicKey' and 'jwksUrl'${hint}`)
  }
  if (options.jwksUrl !== undefined && (options.issuer === undefined || options.audience === undefined)) {
    throw new TypeError(
      "jwtAuth() needs 'issuer' and 'audience' with 'jwksUrl', since the same keys sign tokens for other apps.",
    )
  }
  if (options.jwksUrl !== undefined && options.algorithm !== undefined && isForSecret(options.algorithm)) {
    throw new TypeError(`jwtAuth() cannot use ${options.algorithm} with 'jwksUrl': it is for a 'secret'.`)
  }
  if (options.scheme !== undefined && options.cookie !== undefined) {
    throw new TypeError("jwtAuth() reads a token from one place: give 'scheme' or 'cookie', not both.")
  }
}
