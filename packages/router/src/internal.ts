// For the App. None of this is published.

export type { Declarations } from './declaring/declarations.ts'
export * from './declaring/flatten.ts'
export * from './declaring/option-rules.ts'
export { checkFunctions } from './declaring/route-arguments.ts'
export { Matcher } from './matching/matcher.ts'
export { fillPattern } from './patterns/build-path.ts'
export { routingPath } from './patterns/path.ts'
export type { NoParams } from './router.ts'
