import type { BigIntStats } from 'node:fs'
import type { Encoding } from '../http/encodings.ts'
import { inspect, type Place, versionOf } from './disk.ts'

/** The precompressed files that lie beside a file. */
export type Siblings = Readonly<Record<Encoding, BigIntStats | undefined>>

const SECOND_NS = 1_000_000_000n
// File times are coarse, two seconds at worst, so a file this young can change again and keep them all.
const SETTLE_MS = 2000

export function siblingPlace(place: Place, encoding: Encoding): Place {
  const name = `${place.names.at(-1)}${encoding === 'br' ? '.br' : '.gz'}`
  return { ...place, names: [...place.names.slice(0, -1), name] }
}

export async function findSiblings(place: Place): Promise<Siblings> {
  const [br, gzip] = await Promise.all([
    inspect(siblingPlace(place, 'br')),
    inspect(siblingPlace(place, 'gzip')),
  ])
  return { br: br?.isFile() ? br : undefined, gzip: gzip?.isFile() ? gzip : undefined }
}

/** Changes when the file or a sibling does. Undefined if one of them was too young for that when it was seen. */
export function stampOf(original: BigIntStats, { br, gzip }: Siblings, seenAt: number): string | undefined {
  const seenOn = Date.now() - (performance.now() - seenAt)
  const all = [original, br, gzip]
  if (all.some((stats) => stats && Math.abs(seenOn - Number(stats.ctimeMs)) < SETTLE_MS)) return undefined
  return all.map((stats) => stats && versionOf(stats)).join()
}

export function isOlder(sibling: BigIntStats, original: BigIntStats): boolean {
  // The brotli command copies the original's time without its fraction.
  return (
    sibling.mtimeNs < original.mtimeNs &&
    sibling.mtimeNs !== original.mtimeNs - (original.mtimeNs % SECOND_NS)
  )
}

/** If not, the sibling may be left from an earlier version, or may just have been copied first. */
export function wasWrittenAfter(sibling: BigIntStats, original: BigIntStats): boolean {
  return sibling.mtimeNs >= original.mtimeNs && sibling.ctimeNs >= original.ctimeNs
}
