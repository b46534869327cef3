import { isText, type Rule, type Test, wholeNumber } from '@turnout/options'

export const COUNT: Rule = wholeNumber(1)
export const NAME: Rule = ['a name', isText]
export const isCount: Test = COUNT[1]
