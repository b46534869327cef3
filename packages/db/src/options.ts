import { isText, type Rule, type Test, wholeNumber } from '@turnout/options'

export const COUNT: Rule = wholeNumber(1)
export const NAME: Rule = ['a name', isText]
export const isCount: Test = COUNT[1]
export const COLUMNS: Rule = [
  'a column or a list of columns',
  (value) => isText(value) || (Array.isArray(value) && value.length > 0 && value.every(isText)),
]
