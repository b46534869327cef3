import { scrypt, scryptSync } from 'node:crypto'
import { beforeEach, expect, test, vi } from 'vitest'
import { hashPassword, needsRehash, verifyPassword } from '../src/index.ts'
import { sample } from './support.ts'

// The real function, watched.
vi.mock('node:crypto', async (original) => {
  const crypto = await original<typeof import('node:crypto')>()
  return { ...crypto, scrypt: vi.fn(crypto.scrypt) }
})
beforeEach(() => void vi.mocked(scrypt).mockClear())

const unpadded = (bytes: Buffer) => bytes.toString('base64').replaceAll('=', '')

function cheapHash(password: string): string {
  const salt = Buffer.from('sixteen bytes ok')
  return `$scrypt$ln=4,r=8,p=1$${unpadded(salt)}$${unpadded(scryptSync(password, salt, 32, { N: 16 }))}`
}

test('a hash says how it was made, has a salt of its own, and verifies', async () => {
  const [first, second] = await Promise.all([hashPassword('open sesame'), hashPassword('open sesame')])
  expect(first).toMatch(/^\$scrypt\$ln=17,r=8,p=1\$[^$]{22}\$[^$]{43}$/)
  expect(first).toHaveLength(88)
  expect(first.split('$')[3]).not.toBe(second.split('$')[3])
  expect(await verifyPassword('open sesame', first)).toBe(true)
  expect(needsRehash(first)).toBe(false)
})

test('the stored sample still verifies, however a keyboard spells its password', async () => {
  const { password, hash } = sample('password-hash-1.json')
  const respelt = password.normalize('NFKD')
  expect(respelt).not.toBe(password)
  expect(await Promise.all([verifyPassword(password, hash), verifyPassword(respelt, hash)])).toEqual([
    true,
    true,
  ])
})

test("the cost is read from the hash, as RFC 7914's test vector shows", async () => {
  const key = Buffer.from('fdbabe1c9d3472007856e7190d01e9fe7c6ad7cbc8237830e77376634b373162', 'hex')
  const hash = `$scrypt$ln=10,r=8,p=16$${unpadded(Buffer.from('NaCl'))}$${unpadded(key)}`
  expect(await verifyPassword('password', hash)).toBe(true)
})

test('every character of a password counts', async () => {
  const password = `${'long '.repeat(100)}🔑`
  const hash = cheapHash(password)
  expect(await verifyPassword(password, hash)).toBe(true)
  for (const wrong of [
    '',
    password.slice(0, 72),
    `${password} `,
    password.toUpperCase(),
    password.replace('🔑', '🔒'),
  ])
    expect(await verifyPassword(wrong, hash)).toBe(false)
})

test('a hash that its column has padded verifies', async () => {
  expect(await verifyPassword('a', cheapHash('a').padEnd(100))).toBe(true)
})

test('with no hash the same work is done, and the answer is false', async () => {
  expect(await Promise.all([undefined, null, ''].map((none) => verifyPassword('', none)))).toEqual([
    false,
    false,
    false,
  ])
  const costs = vi.mocked(scrypt).mock.calls.map((call) => call[3])
  expect(costs).toMatchObject(Array(3).fill({ N: 2 ** 17, r: 8, p: 1 }))
})

test('only two hashes are worked out at once, and a failed one gives up its turn', async () => {
  const hash = cheapHash('a')
  // scrypt refuses an N of 2^(16r) or more.
  const unfit = hash.replace('ln=4,r=8', 'ln=16,r=1')
  const failures = await Promise.allSettled([unfit, unfit, unfit].map((each) => verifyPassword('a', each)))
  expect(failures.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected'])
  vi.mocked(scrypt).mockClear()
  const verdicts = ['a', 'b', 'a', 'b', 'a'].map((password) => verifyPassword(password, hash))
  expect(scrypt).toHaveBeenCalledTimes(2)
  expect(await Promise.all(verdicts)).toEqual([true, false, true, false, true])
})

test('a weaker hash, or one of another kind, needs renewing; a stronger one does not', () => {
  const { hash } = sample('password-hash-1.json')
  expect(needsRehash(hash.replace('ln=17', 'ln=16'))).toBe(true)
  expect(needsRehash(hash.slice(0, 72))).toBe(true)
  expect(needsRehash(`$2b$10$${'a'.repeat(53)}`)).toBe(true)
  expect(needsRehash(hash.replace('ln=17', 'ln=18'))).toBe(false)
})

test.each([
  ['of another kind', `$2b$10$${'a'.repeat(53)}`],
  ['cut short', cheapHash('a').slice(0, 50)],
  ['too costly to be true', cheapHash('a').replace('ln=4', 'ln=40')],
  ['a password, for arguments that were swapped', 'open sesame'],
])('a hash that is %s is an error, which does not repeat it', async (_, hash) => {
  const error = await verifyPassword('a', hash).catch((thrown) => thrown)
  expect(error.message).toMatch(/needs a hash from hashPassword\(\)/)
  expect(error.message).not.toContain(hash)
})

test.each([[undefined], [1234], [['a']]])('a password of %j is an error', async (password) => {
  await expect(hashPassword(password)).rejects.toThrow('hashPassword() needs the password as a string')
  await expect(verifyPassword(password, undefined)).rejects.toThrow(
    'verifyPassword() needs the password as a string',
  )
})
