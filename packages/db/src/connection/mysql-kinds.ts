// No SQL tells the type of an expression on MySQL, and a cursor needs it. The driver hears it with each result.
import type { FieldPacket } from 'mysql2'

/** A column of this name and a number comes back as the `Kind` of its type, and not as its value. */
export const KIND_COLUMN = 'turnoutkind'

/** `numbered` types sort by a number that their value does not show exactly. `unordered` ones cannot be sought. */
export type Kind = 'exact number' | 'numbered' | 'unordered' | 'boolean' | 'other'

const ENUM_OR_SET = 256 | 2048
const kindsByType: Record<number, Kind> = {
  ...{ 0: 'exact number', 8: 'exact number', 246: 'exact number' }, // decimal and bigint
  ...{ 4: 'numbered', 16: 'numbered', 247: 'numbered', 248: 'numbered' }, // float, bit, enum and set
  ...{ 242: 'unordered', 245: 'unordered', 255: 'unordered' }, // vector, JSON and geometry
}

function kindOf({ columnType = -1, columnLength, flags, extendedFormat }: FieldPacket): Kind {
  if (columnType === 1 && columnLength === 1) return 'boolean'
  if (extendedFormat === 'json') return 'unordered'
  return Number(flags) & ENUM_OR_SET ? 'numbered' : (kindsByType[columnType] ?? 'other')
}

export function fillKinds(rows: Record<string, unknown>[], fields: FieldPacket[]): void {
  for (const field of fields) {
    if (field.name.startsWith(KIND_COLUMN)) for (const row of rows) row[field.name] = kindOf(field)
  }
}
