import { randomBytes, timingSafeEqual } from 'node:crypto'
import { deriveKey } from './derive-key.ts'
import { type Cost, formatHash, memoryOf, parseHash } from './hash-format.ts'

/** What OWASP's Password Storage Cheat Sheet recommends. */
const COST: Cost = { ln: 17, r: 8, p: 1 }
const SALT_BYTES = 16
const KEY_BYTES = 32

function checkPassword(owner: string, password: unknown): void {
  if (typeof password === 'string') return
  throw new TypeError(`${owner} needs the password as a string. Check the request's body with a schema.`)
}

/**
 * Makes the string to store for a password: 88 ASCII characters that hold scrypt's cost, a salt and the result.
 *
 * @example
 * const passwordHash = await hashPassword(password)
 */
export async function hashPassword(password: string): Promise<string> {
  checkPassword('hashPassword()', password)
  const salt = randomBytes(SALT_BYTES)
  return formatHash({ cost: COST, salt, key: await deriveKey(password, salt, COST, KEY_BYTES) })
}

/**
 * Whether `hash` was made of this password. With no hash it takes as long and gives false, so that the time of a
 * reply does not tell who has an account.
 *
 * @example
 * const isRight = await verifyPassword(password, user?.passwordHash)
 * if (!user || !isRight) throw new HttpError(401, 'The email or password is wrong')
 */
export async function verifyPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  checkPassword('verifyPassword()', password)
  if (hash === undefined || hash === null || hash === '') {
    await hashPassword(password)
    return false
  }
  const stored = typeof hash === 'string' ? parseHash(hash) : undefined
  if (!stored) {
    // False would lock a user out with no trace of why. The value stays out of the message: it may be a password.
    throw new TypeError(
      "verifyPassword() needs a hash from hashPassword() as its second argument, which starts with '$scrypt$'. " +
        'This one is of another kind, or is damaged.',
    )
  }
  const { salt, cost, key } = stored
  return timingSafeEqual(await deriveKey(password, salt, cost, key.length), key)
}

/**
 * Whether `hash` is weaker than what `hashPassword` makes today, or is of another kind, such as bcrypt's.
 *
 * @example
 * if (isRight && needsRehash(user.passwordHash)) user.passwordHash = await hashPassword(password)
 */
export function needsRehash(hash: string): boolean {
  if (typeof hash !== 'string') throw new TypeError('needsRehash() needs the stored hash, as a string.')
  const stored = parseHash(hash)
  if (!stored) return true
  const { cost, salt, key } = stored
  return memoryOf(cost) < memoryOf(COST) || salt.length < SALT_BYTES || key.length < KEY_BYTES
}
