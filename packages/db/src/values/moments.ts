import { notes } from './notes.ts'

/** On a Date: its time when it was read, and the digits after the milliseconds. */
const fractions = notes<[time: number, digits: string]>()

export function toIsoText(date: Date): string {
  if (Number.isNaN(date.getTime())) throw new TypeError('An invalid Date cannot be sent to the database.')
  return date.toISOString()
}

/** Gives `date`, which now remembers the microseconds of the server's `text`. */
export function keepFraction(date: Date, text: string): Date {
  const dot = text.indexOf('.', 19)
  const digits = dot < 0 ? '' : /^\d{3}(\d*[1-9])/.exec(text.slice(dot + 1))?.[1]
  return digits ? fractions.add(date, [date.getTime(), digits]) : date
}

/** ISO text in UTC without the `Z`, with the microseconds that the Date was read with, unless it has been moved. */
export function toExactText(date: Date): string {
  const [time, digits] = fractions.of(date) ?? []
  return toIsoText(date).slice(0, -1) + (time === date.getTime() ? digits : '')
}

const timestamp = /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/

/** A Date, reading a time without a zone as UTC. Text that is no timestamp is left as it is. */
export function fromTimestamp(text: string): Date | string {
  const parts = timestamp.exec(text)
  if (!parts) return text
  const date = new Date(`${parts[1]}T${parts[3] ?? '00:00'}${parts[4] ?? 'Z'}`)
  // JavaScript would take 30 February for a day in March.
  const day = Number(parts[2])
  const isReal = day < 29 || new Date(parts[1] as string).getUTCDate() === day
  return isReal && !Number.isNaN(date.getTime()) ? date : text
}

/** The same for a server's timestamp, which can have microseconds. */
export function fromServerTimestamp(text: string): Date | string {
  const date = fromTimestamp(text)
  return typeof date === 'string' ? date : keepFraction(date, text)
}
