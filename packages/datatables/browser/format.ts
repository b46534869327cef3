import type { Control, Row, Value } from '../src/protocol.ts'

export const DAY: RegExp = /^(\d{4})-(\d\d)-(\d\d)$/
const pad = (number: number | string, length = 2): string => String(number).padStart(length, '0')

export function formatDay(day: string, format: string): string {
  const [, year, month, date] = DAY.exec(day) ?? []
  return year && month && date ? format.replace('YYYY', year).replace('MM', month).replace('DD', date) : day
}

/** A moment as a `datetime-local` input takes it. */
export function toLocalTime(moment: string): string {
  const at = new Date(moment)
  if (Number.isNaN(at.getTime())) return ''
  const day = `${pad(at.getFullYear(), 4)}-${pad(at.getMonth() + 1)}-${pad(at.getDate())}`
  return `${day}T${pad(at.getHours())}:${pad(at.getMinutes())}${at.getSeconds() ? `:${pad(at.getSeconds())}` : ''}`
}

/** The user's day of a moment. A day stays as it is. */
export const toLocalDay = (value: string): string =>
  /^\d{4}-.*T.*Z$/.test(value) ? toLocalTime(value).slice(0, 10) : value

export const userZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone

const numberFormats = new Map<number | undefined, Intl.NumberFormat>()

/** Only amounts get separators: an id or a year must not read as 2,030. */
export function formatNumber(value: number | string, decimals: number | undefined): string {
  const format =
    numberFormats.get(decimals) ??
    new Intl.NumberFormat(undefined, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals ?? 20,
      useGrouping: decimals !== undefined,
    })
  numberFormats.set(decimals, format)
  // Intl takes digits as text too, and keeps them all.
  return Number.isNaN(Number(value)) ? String(value) : format.format(value as number)
}

export const formatCount = (count: number): string => count.toLocaleString()

export function textOf(
  view: Control & { decimals?: number },
  value: Value | undefined,
  label?: string,
): string {
  if (value === null || value === undefined) return ''
  const text = String(value)
  const known = label ?? view.choices?.find((choice) => String(choice.value) === text)?.label
  if (known !== undefined) return known
  if (typeof value === 'boolean') return value ? 'Yes' : 'No'
  if (view.type === 'number') return formatNumber(value, view.decimals)
  if (view.type === 'file' || view.type === 'image') return text.replace(/^[\da-f]{16}-/, '')
  if (view.type === 'time') return text.replace(/^(\d\d:\d\d):00$/, '$1')
  const isMoment =
    /^\d{4}-\d\d-\d\dT.*Z$/.test(text) &&
    (view.type === 'datetime' || view.type === 'date' || view.type === 'static')
  const [day = '', time = ''] = isMoment ? toLocalTime(text).split('T') : [text]
  const shown = view.format ? formatDay(day, view.format) : day
  return isMoment && view.type !== 'date' ? `${shown} ${time.slice(0, 5)}` : shown
}

/** Puts a row's values in place of `{column}`. */
export function fillIn(
  template: string,
  row: Row | undefined,
  encode: (text: string) => string = String,
): string {
  return row
    ? template.replace(/\{([^{}]+)\}/g, (whole, name) =>
        Object.hasOwn(row.values, name) ? encode(String(row.values[name] ?? '')) : whole,
      )
    : template
}
