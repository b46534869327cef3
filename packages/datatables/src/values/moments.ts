import { Unfit } from '../faults.ts'

const MOMENT =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i

export function isDay(text: string): boolean {
  const time = /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text)
}

export function dayAfter(day: string): string {
  return day === '9999-12-31' ? day : new Date(Date.parse(day) + 86_400_000).toISOString().slice(0, 10)
}

/** How far ahead of UTC the clocks of `zone` are at that time, in milliseconds. */
function offsetAt(time: number, zone: string): number {
  let name: string
  try {
    name = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' }).format(time)
  } catch {
    throw new Unfit(`cannot be read in the unknown time zone ${JSON.stringify(zone.slice(0, 60))}`)
  }
  const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(name) ?? []
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000
}

/** ISO text in UTC. A time with no offset of its own is read in `zone`. */
export function toMoment(text: string, zone = 'UTC'): string {
  const [, day = '', clock = '00:00', offset] = MOMENT.exec(text) ?? []
  let time = isDay(day)
    ? Date.parse(`${day}T${clock}${offset?.replace(/^.\d\d$/, '$&:00') ?? 'Z'}`)
    : Number.NaN
  // Twice, since the first guess can land on the other side of a change of the clocks.
  if (!offset && zone !== 'UTC' && !Number.isNaN(time)) time -= offsetAt(time - offsetAt(time, zone), zone)
  const moment = Number.isNaN(time) ? '' : new Date(time).toISOString()
  if (!isDay(moment.slice(0, 10))) throw new Unfit('must be a date and time, such as 2030-01-31T09:30:00Z')
  // The servers keep microseconds, which a Date drops.
  const finer = /\.\d{3}(\d{1,3})/.exec(clock)?.[1]?.replace(/0+$/, '') ?? ''
  return moment.replace('Z', `${finer}Z`)
}
