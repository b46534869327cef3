import { library } from '../libraries.ts'

export function randomText(byteCount: number): string {
  return library('node:crypto').randomBytes(byteCount).toString('base64url')
}

export function digest(data: string | Uint8Array): string {
  return library('node:crypto').hash('sha256', data, 'base64url')
}

/** Texts are compared in frames of a multiple of this size, which hides the lengths of the secrets. */
const FRAME_BYTES = 256
const LENGTH_BYTES = 4

/** The text's length, then as much of it as fits, then zeros. */
function fillFrame(frame: Buffer, text: string): Buffer {
  frame.fill(0).writeUInt32LE(text.length)
  frame.write(text, LENGTH_BYTES, 'utf16le')
  return frame
}

/** Makes a test whose running time tells nothing of which secret was near, or how near, or how long. */
export function secretTest(secrets: readonly string[]): (given: string) => boolean {
  const { timingSafeEqual } = library('node:crypto')
  const longest = secrets.reduce((most, secret) => Math.max(most, secret.length), 0)
  const size = Math.ceil((LENGTH_BYTES + 2 * longest) / FRAME_BYTES) * FRAME_BYTES
  const expected = secrets.map((secret) => fillFrame(Buffer.alloc(size), secret))
  // One frame for all requests, where a hash would cost a digest and a buffer for each.
  const actual = Buffer.alloc(size)
  return (given) => {
    fillFrame(actual, given)
    let matches = 0
    for (const secret of expected) matches += Number(timingSafeEqual(secret, actual))
    return matches > 0
  }
}
