import {
  createPrivateKey,
  createPublicKey,
  createSecretKey,
  KeyObject,
  subtle,
  type webcrypto,
} from 'node:crypto'
import { isRecord } from '@turnout/options'
import { type Algorithm, algorithmOf } from './algorithms.ts'
import type { AsymmetricKey, JwtAuthOptions } from './options.ts'

export type UsableKey = KeyObject | webcrypto.CryptoKey | Promise<webcrypto.CryptoKey>

/** A key from the options, and the one algorithm that it is used with. */
export interface LocalKey {
  readonly algorithm: Algorithm
  readonly verifying: UsableKey
  readonly signing?: UsableKey
}

const LEAST_RSA_BITS = 2048

/** Throws for a key that is weak or unreadable, so that no request has to find that out. */
export function readKeys({ secret, privateKey, publicKey, algorithm }: JwtAuthOptions): LocalKey[] {
  const name = secret !== undefined ? 'secret' : privateKey !== undefined ? 'privateKey' : 'publicKey'
  const given = [secret ?? privateKey ?? publicKey].flat()
  if (given.length === 0 || given.some((key) => key === undefined || key === null)) {
    throw new TypeError(`jwtAuth() lacks a key in its option '${name}'. Is an environment variable not set?`)
  }
  return given.map((key) =>
    name === 'secret' ? readSecret(key, algorithm) : readPair(name, key as AsymmetricKey, algorithm),
  )
}

function readSecret(secret: unknown, wanted: Algorithm | undefined): LocalKey {
  if (typeof secret !== 'string' && !(secret instanceof Uint8Array)) {
    throw new TypeError("jwtAuth() needs its option 'secret' to be a string or bytes, or a list of them.")
  }
  const bytes = Buffer.from(secret)
  // Whoever has the public key could sign with it.
  if (bytes.includes('-----BEGIN ')) {
    throw new TypeError(
      "jwtAuth() was given a PEM key as its 'secret'. Give it as 'publicKey' or 'privateKey'.",
    )
  }
  const algorithm = algorithmOf(createSecretKey(bytes), wanted)
  const bits = Number(algorithm.slice(2))
  if (bytes.length < bits / 8) {
    throw new TypeError(
      `jwtAuth() needs a secret of ${bits / 8} bytes or more, not ${bytes.length}: a short one can be guessed from ` +
        `any token. Make one with: openssl rand -hex ${bits / 8}`,
    )
  }
  // Given bytes, jose would import them anew for each token.
  const key = subtle.importKey('raw', bytes, { name: 'HMAC', hash: `SHA-${bits}` }, false, ['sign', 'verify'])
  return { algorithm, verifying: key, signing: key }
}

function readPair(
  name: 'privateKey' | 'publicKey',
  given: AsymmetricKey,
  wanted: Algorithm | undefined,
): LocalKey {
  const decoded = decodeKey(given)
  const key = parseKey(name, decoded)
  const bits = key.asymmetricKeyDetails?.modulusLength
  const ownAlgorithm = isRecord(decoded) && typeof decoded.alg === 'string' ? decoded.alg : undefined
  const algorithm = algorithmOf(key, wanted ?? ownAlgorithm)
  if (bits !== undefined && bits < LEAST_RSA_BITS) {
    throw new TypeError(`jwtAuth() needs an RSA key of ${LEAST_RSA_BITS} bits or more, not ${bits}.`)
  }
  if (name === 'publicKey') return { algorithm, verifying: key }
  return { algorithm, verifying: createPublicKey(key), signing: key }
}

/** Text from a file or an environment variable is a JWK, or PEM whose line breaks may be spelt \n or be indented. */
function decodeKey(given: AsymmetricKey): Exclude<AsymmetricKey, Uint8Array> {
  if (typeof given !== 'string' && !(given instanceof Uint8Array)) return given
  const text = Buffer.from(given).toString().trim()
  if (!text.startsWith('{')) return text.replace(/(\\r)?\\n/g, '\n').replace(/^[ \t]+/gm, '')
  try {
    return JSON.parse(text)
  } catch {
    // The parser's error would quote the key. As PEM, it is refused without that.
    return text
  }
}

function parseKey(name: 'privateKey' | 'publicKey', given: Exclude<AsymmetricKey, Uint8Array>): KeyObject {
  const create = name === 'privateKey' ? createPrivateKey : createPublicKey
  try {
    if (given instanceof KeyObject) return `${given.type}Key` === name ? given : create(given as never)
    return typeof given === 'string' ? create(given) : create({ key: given, format: 'jwk' })
  } catch (cause) {
    const kind = name === 'privateKey' ? 'a private key with no passphrase' : 'a public key'
    throw new TypeError(
      `jwtAuth() needs its option '${name}' to be ${kind}: PEM text, a JWK or a KeyObject.`,
      { cause },
    )
  }
}
