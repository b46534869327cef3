// For the App. None of this is published.
export { fillPattern } from './build-path.ts'
export { type Declarations, declarationsOf } from './declarations.ts'
export * from './flatten.ts'
export { Matcher } from './matcher.ts'
export { routingPath } from './path.ts'
export { checkFunctions } from './route-arguments.ts'
export type { NoParams } from './router.ts'
export * from './settings.ts'
