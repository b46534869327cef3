// MySQL's values, where mysql2's own conversions would lose something on the way out or back.
import type { TypeCast } from 'mysql2'
import { fromJson } from './json.ts'
import { isScalar, type Lookalikes } from './lookalikes.ts'
import { fromServerTimestamp, toExactText } from './moments.ts'
import { notes } from './notes.ts'
import { toStorable } from './storable.ts'

/** On a geometry or a vector: its bytes. The parsed form has no reference system, and does not tell its kind. */
const sources = notes<{ bytes: Buffer; parse(bytes: Buffer): object }>()

/** Four bytes of reference system and then Well-Known Binary, as the points and lists that mysql2 gives. */
function parseGeometry(bytes: Buffer): object {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  let at = 4
  let isLittle = true
  function skip(length: number): number {
    at += length
    return at - length
  }
  const integer = (): number => view.getUint32(skip(4), isLittle)
  const point = (): object => ({
    x: view.getFloat64(skip(8), isLittle),
    y: view.getFloat64(skip(8), isLittle),
  })
  const list = (item: () => object): object[] => Array.from({ length: integer() }, item)
  function shape(): object {
    isLittle = view.getUint8(skip(1)) === 1
    const kind = integer()
    if (kind === 1) return point()
    if (kind === 2) return list(point)
    return list(kind === 3 ? () => list(point) : shape)
  }
  return shape()
}

const parseVector = (bytes: Buffer): number[] =>
  Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readFloatLE(index * 4))

function withSource(bytes: Buffer | null, parse: (bytes: Buffer) => object): object | null {
  // A copy, or the row would keep the whole of the driver's buffer alive.
  return bytes?.length ? sources.add(parse(bytes), { bytes: Buffer.from(bytes), parse }) : null
}

export function mysqlTypeCast(parsesJson: boolean, lookalikes: Lookalikes): TypeCast {
  return (field, next) => {
    switch (field.type as string) {
      case 'TINY': {
        // `boolean` is another name for `tinyint(1)`.
        const value = next()
        return field.length === 1 && (value === 0 || value === 1) ? value === 1 : value
      }
      case 'DATETIME':
      case 'TIMESTAMP': {
        const text = field.string('ascii')
        return text && fromServerTimestamp(text)
      }
      case 'FLOAT':
        // The server prints only six of its digits.
        lookalikes.note(field.name)
        return next()
      case 'GEOMETRY':
        return withSource(field.buffer(), parseGeometry)
      case 'VECTOR':
        return withSource(field.buffer(), parseVector)
      default: {
        // MariaDB's JSON is text with a remark.
        if (!parsesJson || (field.type !== 'JSON' && field.extendedFormat !== 'json')) return next()
        const text = field.string('utf8')
        const value = text && fromJson(text)
        if (text && isScalar(value)) lookalikes.note(field.name)
        return value
      }
    }
  }
}

/** Left to itself, mysql2 spreads an object or an array into the SQL as columns and lists. */
export function toMysql(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Date) return toExactText(value).replace('T', ' ')
  const source = sources.of(value)
  return source && JSON.stringify(source.parse(source.bytes)) === JSON.stringify(value)
    ? source.bytes
    : toStorable(value)
}
