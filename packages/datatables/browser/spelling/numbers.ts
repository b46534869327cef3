import { plainly, type Spelling } from './spelling.ts'

const GROUPED = /^[1-9]\d{0,2}([., '’\u066c])(?:\d{2,3}\1)*\d{3}$/

/** The user's own decimal mark. */
const markOf = (locale: string | undefined): string =>
  (1.5).toLocaleString(locale).includes(',') ? ',' : '.'

function readDigits(text: string, mark: string, isWhole: boolean): string | undefined {
  if (/^\d+$/.test(text)) return text
  const [, whole = '', point = '', fraction = ''] = /^(.*)([.,])(\d*)$/.exec(text) ?? []
  if (GROUPED.test(text) && !(point === mark && /^\d+$/.test(whole))) {
    // With one foreign mark, 1,250 is over a thousand to some and under two to others.
    if (point && /^\d+$/.test(whole) && !isWhole) return undefined
    const isAllOneMark = !point || !/[^\d]/.test(whole) || whole.includes(point)
    if (isAllOneMark) return text.replace(/\D/g, '')
  }
  const fits = /^\d*$/.test(whole) || (GROUPED.test(whole) && !whole.includes(point))
  if (!point || !fits || whole + fraction === '') return undefined
  return `${whole.replace(/\D/g, '') || 0}${fraction && '.'}${fraction}`
}

/** Either mark may stand before a fraction, and thousands may be grouped. */
export function numberSpelling(isWhole = false, locale?: string): Spelling {
  const mark = markOf(locale)
  return {
    show: (value) => (/^-?\d+\.\d+(e[+-]?\d+)?$/.test(value) ? value.replace('.', mark) : value),
    read(text) {
      const [, sign = '', digits = '', exponent = ''] =
        /^(?:\+|(-))? ?(.*?)(e[+-]?\d+)?$/i.exec(plainly(text)) ?? []
      const number = readDigits(digits, mark, isWhole)
      return number && sign + number + exponent
    },
    wanted: `a number, such as ${isWhole ? '1234' : `1234${mark}5`}`,
  }
}

/** A comma parts the items, unless it may be part of one. */
export function numberListSpelling(isWhole = false, locale?: string): Spelling {
  const item = numberSpelling(isWhole, locale)
  const mark = markOf(locale)
  function readPiece(piece: string): (string | undefined)[] {
    const parts = piece.split(',')
    if (parts.length === 1) return [item.read(piece)]
    if (parts.slice(1).some((part) => /^0\d/.test(part)) || (!isWhole && item.read(piece) !== undefined))
      return [mark === ',' ? item.read(piece) : undefined]
    return !isWhole && (mark === ',' || GROUPED.test(piece)) ? [undefined] : parts.map(item.read)
  }
  return {
    show: (value) =>
      value
        .split(',')
        .map(item.show)
        .join(mark === ',' ? '; ' : ', '),
    read(text) {
      const items = plainly(text)
        .split(/ ?; ?| ?, |,$/)
        .filter(Boolean)
        .flatMap(readPiece)
      return items.includes(undefined) ? undefined : items.join()
    },
    wanted: `a list of numbers, such as ${isWhole ? '12, 1000' : mark === ',' ? '12,5; 1000' : '12.5, 1000'}`,
  }
}
