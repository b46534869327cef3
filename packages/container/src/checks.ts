import { checkNames, isRecord } from '@turnout/options'

export function checkKeys(given: unknown, known: readonly string[], owner: string): void {
  if (!isRecord(given)) throw new TypeError(`${owner} must be an object with any of: ${known.join(', ')}.`)
  checkNames(owner, given, known)
}

export function checkFunction(given: unknown, owner: string): void {
  if (typeof given !== 'function') throw new TypeError(`${owner} must be a function.`)
}
