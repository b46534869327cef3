/** scrypt's parameters, as a hash names them. `ln` is the binary logarithm of N. */
export interface Cost {
  readonly ln: number
  readonly r: number
  readonly p: number
}

export interface Hash {
  readonly cost: Cost
  readonly salt: Buffer
  readonly key: Buffer
}

/** The PHC string format. A key has 16 bytes or more, since wrong passwords would match a very short one. */
const FORMAT = /^\$scrypt\$ln=([1-9]\d?),r=([1-9]\d?),p=([1-9]\d?)\$([A-Za-z\d+/]+)\$([A-Za-z\d+/]{22,})$/
/** A damaged hash must not take all of the machine's memory. */
const MOST_BYTES = 2 ** 30

export function memoryOf({ ln, r }: Cost): number {
  return 128 * 2 ** ln * r
}

export function formatHash({ cost: { ln, r, p }, salt, key }: Hash): string {
  const unpadded = (bytes: Buffer): string => bytes.toString('base64').replaceAll('=', '')
  return `$scrypt$ln=${ln},r=${r},p=${p}$${unpadded(salt)}$${unpadded(key)}`
}

export function parseHash(text: string): Hash | undefined {
  // A CHAR column pads its values with spaces.
  const [, ln, r, p, salt, key] = FORMAT.exec(text.trimEnd()) ?? []
  if (salt === undefined || key === undefined) return undefined
  const cost = { ln: Number(ln), r: Number(r), p: Number(p) }
  if (memoryOf(cost) > MOST_BYTES) return undefined
  return { cost, salt: Buffer.from(salt, 'base64'), key: Buffer.from(key, 'base64') }
}
