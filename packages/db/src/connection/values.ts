// The conversions that make a value look the same whichever database holds it.

export function toIsoText(date: Date): string {
  if (Number.isNaN(date.getTime())) throw new TypeError('An invalid Date cannot be sent to the database.')
  return date.toISOString()
}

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
  return JSON.stringify(value)
}

/** A number where that is exact, and else the digits, which unlike a bigint can go out as JSON. */
export function fromInteger(value: bigint | string): number | string {
  const number = Number(value)
  return Number.isSafeInteger(number) ? number : String(value)
}

const timestamp = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/

/** A Date, reading a time without a zone as UTC. Text that is no timestamp is left as it is. */
export function fromTimestamp(text: string): Date | string {
  const parts = timestamp.exec(text)
  if (!parts) return text
  const date = new Date(`${parts[1]}T${parts[2] ?? '00:00'}${parts[3] ?? 'Z'}`)
  return Number.isNaN(date.getTime()) ? text : date
}
