import { library } from '../libraries.ts'

export function randomText(byteCount: number): string {
  return library('node:crypto').randomBytes(byteCount).toString('base64url')
}

export function digest(data: string | Uint8Array): string {
  return library('node:crypto').hash('sha256', data, 'base64url')
}

/** Makes a test whose running time tells nothing of which secret was near, or how near, or how long. */
export function secretTest(secrets: readonly string[]): (given: string) => boolean {
  const { hash, timingSafeEqual } = library('node:crypto')
  const expected = secrets.map((secret) => hash('sha256', secret, 'buffer'))
  return (given) => {
    const actual = hash('sha256', given, 'buffer')
    return expected.filter((secret) => timingSafeEqual(secret, actual)).length > 0
  }
}
