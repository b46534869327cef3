import { scrypt } from 'node:crypto'
import { type Cost, memoryOf } from './hash-format.ts'

/** Half of Node's four worker threads. Files, compression and the checking of tokens need the others. */
const MOST_AT_ONCE = 2

let running = 0
const waiting: (() => void)[] = []

async function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  if (running < MOST_AT_ONCE) running++
  else await new Promise<void>((resolve) => waiting.push(resolve))
  try {
    return await work()
  } finally {
    const next = waiting.shift()
    if (next) next()
    else running--
  }
}

export function deriveKey(password: string, salt: Buffer, cost: Cost, byteCount: number): Promise<Buffer> {
  // Keyboards differ in how they spell é, and in the width of their letters.
  const normalised = password.normalize('NFKC')
  const options = { N: 2 ** cost.ln, r: cost.r, p: cost.p, maxmem: memoryOf(cost) + 2 ** 21 }
  return inTurn(
    () =>
      new Promise((resolve, reject) => {
        scrypt(normalised, salt, byteCount, options, (error, key) => (error ? reject(error) : resolve(key)))
      }),
  )
}
