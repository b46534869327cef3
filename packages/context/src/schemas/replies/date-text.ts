const DAY_MS = 86_400_000
const ZERO = 0x30

/** What `toJSON` gives, in a fraction of its time: V8 formats a date with printf. Undefined for a date that it must do itself. */
export function dateText(date: Date): string | undefined {
  const year = date.getUTCFullYear()
  const isUsual = date.toJSON === Date.prototype.toJSON && date.toISOString === Date.prototype.toISOString
  if (!(isUsual && year >= 1970 && year <= 9999)) return undefined
  const month = date.getUTCMonth() + 1
  const day = date.getUTCDate()
  const time = (date.getTime() % DAY_MS) | 0
  const hour = (time / 3_600_000) | 0
  const minute = ((time / 60_000) | 0) % 60
  const second = ((time / 1000) | 0) % 60
  // One flat string, where joining would make a dozen.
  // biome-ignore format: a line for each part of the date
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), 0x2d,
    digit(month, 10), digit(month, 1), 0x2d,
    digit(day, 10), digit(day, 1), 0x54,
    digit(hour, 10), digit(hour, 1), 0x3a,
    digit(minute, 10), digit(minute, 1), 0x3a,
    digit(second, 10), digit(second, 1), 0x2e,
    digit(time, 100), digit(time, 10), digit(time, 1), 0x5a,
  )
}

function digit(number: number, place: number): number {
  return ZERO + (((number / place) | 0) % 10)
}
