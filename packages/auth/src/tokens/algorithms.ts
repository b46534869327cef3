import type { KeyObject } from 'node:crypto'

export type Algorithm = `${'HS' | 'RS' | 'PS' | 'ES'}${256 | 384 | 512}` | 'EdDSA' | 'Ed25519'

/** By a key's type or curve. The first of each list is the usual one. */
const BY_KIND: Readonly<Record<string, readonly Algorithm[]>> = {
  secret: ['HS256', 'HS384', 'HS512'],
  rsa: ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'],
  prime256v1: ['ES256'],
  secp384r1: ['ES384'],
  secp521r1: ['ES512'],
  ed25519: ['EdDSA', 'Ed25519'],
}

export const ALGORITHMS: readonly Algorithm[] = Object.values(BY_KIND).flat()

export function isForSecret(algorithm: Algorithm): boolean {
  return algorithm.startsWith('HS')
}

/** The one algorithm that `key` is used with, so that a token has no say in how it is checked. */
export function algorithmOf(key: KeyObject, wanted: string | undefined): Algorithm {
  const kind = key.asymmetricKeyDetails?.namedCurve ?? key.asymmetricKeyType ?? 'secret'
  const fitting = BY_KIND[kind]
  if (!fitting) {
    throw new TypeError(
      `jwtAuth() cannot use a key of the kind ${kind}. It takes RSA, P-256, P-384, P-521 and Ed25519.`,
    )
  }
  const algorithm = fitting.find((name) => wanted === undefined || name === wanted)
  if (algorithm) return algorithm
  throw new TypeError(`jwtAuth() cannot use ${wanted} with this key, which is for ${fitting.join(', ')}.`)
}

/** RFC 9864 renamed EdDSA, and signers use either name. */
export function namesOf(algorithm: Algorithm): Algorithm[] {
  return algorithm.startsWith('Ed') ? ['EdDSA', 'Ed25519'] : [algorithm]
}
