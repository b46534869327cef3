import { formatDay, toLocalDay } from '../format.ts'
import { plainly, type Spelling } from './spelling.ts'

const PARTS = /YYYY|MM|DD/g

/** From 1. A word may be the name's start, in the user's language or in English, if it fits no other month. */
function monthNamed(word: string, locale: string | undefined): number | undefined {
  const fitting = new Set<number>()
  for (const language of [locale, 'en']) {
    // Beside a day, some languages give the month another ending.
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(language, { month: 'long', day, calendar: 'gregory' })
      for (let month = 1; month <= 12; month++) {
        const name = format.formatToParts(new Date(2000, month - 1)).find(({ type }) => type === 'month')
        if (name?.value.toLowerCase().startsWith(word.toLowerCase())) fitting.add(month)
      }
    }
  }
  return word.length >= 3 && fitting.size === 1 ? [...fitting][0] : undefined
}

/** The year, month and day as they were typed. */
function partsOf(text: string, format: string, locale: string | undefined): (string | undefined)[] {
  const order: string[] = format.match(PARTS) ?? []
  const inOrder = (parts: string[]) => ['YYYY', 'MM', 'DD'].map((part) => parts[order.indexOf(part)])
  if (/^\d{8}$/.test(text))
    return inOrder(new RegExp(order.map((part) => `(.{${part.length}})`).join('')).exec(text)?.slice(1) ?? [])
  if (order[0] !== 'YYYY' && /^\d{4}-\d\d-\d\d$/.test(text)) return text.split('-')

  const literals: string[] = format.replace(PARTS, ' ').match(/\p{L}+/gu) ?? []
  const pieces = text.replace(/(?<=\d)(st|nd|rd|th)\b/i, '').match(/\d+|[\p{L}\p{M}]+/gu) ?? []
  const numbers = pieces.filter((piece) => /\d/.test(piece))
  const [word, ...moreWords] = pieces.filter((piece) => !/\d/.test(piece) && !literals.includes(piece))
  if (word === undefined) return numbers.length === 3 ? inOrder(numbers) : []
  if (moreWords.length > 0 || numbers.length !== 2) return []
  const [day, year] = numbers.sort((a, b) => a.length - b.length)
  return [year, monthNamed(word, locale)?.toString(), day]
}

/** In the order of `format` with any separators, with the month by name, or as ISO 8601. */
export function daySpelling(format: string, locale?: string): Spelling {
  return {
    show: (value) => formatDay(toLocalDay(value), format),
    read(text) {
      const [year = '', month = '', date = ''] = partsOf(plainly(text), format, locale)
      const day = `${year}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`
      return /^[1-9]\d{3}-\d\d-\d\d$/.test(day) && new Date(day).toJSON()?.startsWith(day) ? day : undefined
    },
    wanted: `a real date, as ${format}`,
  }
}

export function dayListSpelling(format: string, locale?: string): Spelling {
  const item = daySpelling(format, locale)
  return {
    show: (value) => value.split(',').map(item.show).join('; '),
    read(text) {
      const pieces = text.split(';').flatMap((piece) => (item.read(piece) ? piece : piece.split(',')))
      const items = pieces.filter((piece) => piece.trim()).map(item.read)
      return items.includes(undefined) ? undefined : items.join()
    },
    wanted: `a list of real dates, each as ${format}`,
  }
}
