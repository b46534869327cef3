// The conversions that make a value look the same whichever database holds it.
import { toJson } from './json.ts'
import { toIsoText } from './moments.ts'

export function toBuffer(view: ArrayBufferView): Buffer {
  return Buffer.isBuffer(view) ? view : Buffer.from(view.buffer, view.byteOffset, view.byteLength)
}

/** An object as SQLite and MySQL take it: a Date, bytes, or else JSON text. */
export function toStorable(value: object): Date | Buffer | string {
  if (value instanceof Date) {
    toIsoText(value)
    return value
  }
  if (ArrayBuffer.isView(value)) return toBuffer(value)
  if (value instanceof ArrayBuffer) return Buffer.from(value)
  // These would be stored as "{}", and their content lost.
  if (value instanceof Promise || value instanceof Map || value instanceof Set || value instanceof Blob) {
    throw new TypeError(
      `A ${value.constructor.name} cannot be sent to the database. Await it, or make it an array, an object or bytes.`,
    )
  }
  return toJson(value)
}

/** A number where that is exact, and else the digits, which unlike a bigint can go out as JSON. */
export function fromInteger(value: bigint | string): number | string {
  const number = Number(value)
  return Number.isSafeInteger(number) ? number : String(value)
}
