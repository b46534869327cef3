import { negotiator, zlib } from '../libraries.ts'
import type { RequestHeaders } from './conditions.ts'

export type Encoding = 'br' | 'gzip'

/** @types/negotiator describes version 0.6, which had no `preferred`. */
interface Ranking {
  encodings(offered: string[], options: { preferred: string[] }): string[]
}

const NONE: readonly Encoding[] = []
const OFFERED = ['br', 'gzip', 'identity']
const MAX_REMEMBERED = 64
// Clients send few different headers, so each is parsed once.
const remembered = new Map<string, readonly Encoding[]>()

/** The encodings that the client likes at least as much as none, best first. */
export function acceptedEncodings(request: RequestHeaders): readonly Encoding[] {
  const header = request['accept-encoding']
  // Ranges count in the file's own bytes, which is what players and resumed downloads expect.
  if (!header || request.range !== undefined) return NONE
  return remembered.get(header) ?? negotiate(header)
}

function negotiate(header: string): readonly Encoding[] {
  const Negotiator = negotiator()
  // Without `preferred`, equals go by the client's order, in which browsers put gzip first.
  const client: Ranking = new Negotiator({ headers: { 'accept-encoding': header } })
  const ranked = client.encodings(OFFERED, { preferred: OFFERED })
  const identity = ranked.indexOf('identity')
  const encodings = (identity === -1 ? ranked : ranked.slice(0, identity)) as Encoding[]
  if (remembered.size >= MAX_REMEMBERED) remembered.clear()
  remembered.set(header, encodings)
  return encodings
}

export async function compress(bytes: Buffer, encoding: Encoding): Promise<Buffer> {
  const { brotliCompress, constants, gzip } = zlib()
  // A request is waiting, and brotli's default quality of 11 takes seconds for a bundle.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 6, [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length }
  const result = await resultOf((done) =>
    encoding === 'br' ? brotliCompress(bytes, { params }, done) : gzip(bytes, done),
  )
  // A short result is a view of a 16 KiB block, all of which the cache would hold.
  return Buffer.allocUnsafeSlow(result.length).fill(result)
}

export function inflatesTo(encoded: Buffer, encoding: Encoding, original: Buffer): Promise<boolean> {
  const { brotliDecompress, gunzip } = zlib()
  const options = { maxOutputLength: original.length + 1 }
  return resultOf((done) =>
    encoding === 'br' ? brotliDecompress(encoded, options, done) : gunzip(encoded, options, done),
  ).then(
    (result) => result.equals(original),
    () => false,
  )
}

function resultOf(start: (done: (error: Error | null, result: Buffer) => void) => void): Promise<Buffer> {
  return new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result))))
}
