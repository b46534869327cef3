// Compares what a write is given with what its row holds.
import type { DialectName } from '../dialect.ts'
import { isComputed } from './stored-table.ts'

/** Types of which two stored values can read the same, or can once they have been through a client as JSON. */
const READS_INEXACTLY: Record<DialectName, RegExp> = {
  postgres: /^(json|timestamp(?!\([0-3]\))|interval)/,
  mysql: /^(json|float|datetime|timestamp|geom|multi|point|linestring|polygon)/,
  sqlite: /^(json|date|timestamp|blob$|any$|$)/,
}

export const readsInexactly = (dialect: DialectName, type: string): boolean =>
  READS_INEXACTLY[dialect].test(type)

const asJson = (value: unknown): string =>
  JSON.stringify(value, (_, item) => {
    if (typeof item === 'bigint' || (typeof item === 'number' && !Number.isFinite(item)))
      return { number: String(item) }
    // These are refused further on, and must not pass for an empty object.
    return item instanceof Map || item instanceof Set || item instanceof Promise ? { refused: true } : item
  })

export function readsTheSame(given: unknown, held: unknown): boolean {
  if (given instanceof Uint8Array || held instanceof Uint8Array)
    return given instanceof Uint8Array && held instanceof Uint8Array && Buffer.compare(given, held) === 0
  return !isComputed(given) && asJson(given) === asJson(held)
}

/** Text without what a column or a tidying trigger may change: case, accents, spaces and punctuation. */
const essence = (text: unknown): string =>
  String(text)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')

const DAY_MS = 86_400_000

/** Whether `given` is not just another spelling of `held`, or a value that its column would round to it. */
export function plainlyDiffers(type: string, given: unknown, held: unknown): boolean {
  if (isComputed(given)) return false
  if (given === null || held === null) return given !== held && !type.startsWith('json')
  if (typeof given === 'object' && type.startsWith('json'))
    return essence([...asJson(given)].sort()) !== essence([...asJson(held)].sort())
  if (given instanceof Date)
    return (
      Math.abs(Number(given) - Number(new Date(held as string))) >= (held instanceof Date ? 1000 : DAY_MS)
    )
  if (typeof given === 'object' || typeof held === 'object') return false
  if (/^((tiny|small|medium|big)?int(eger)?|bool(ean)?|numeric|decimal|double|real|float)\b/.test(type)) {
    const scale = /,\s*(\d+)\)/.exec(type)?.[1] ?? (/^(double|real|float)/.test(type) ? 4 : 0)
    const slack = Math.max(
      0.51 / 10 ** Number(scale),
      /^(real|float)/.test(type) ? Math.abs(Number(held)) / 1e5 : 0,
    )
    return Math.abs(Number(given) - Number(held)) > slack
  }
  if (type === 'date') return /^\d{4}-\d\d-\d\d$/.test(String(given)) && given !== held
  return typeof given === 'string' && /^(\w*char|\w*text|enum)/.test(type) && essence(given) !== essence(held)
}
