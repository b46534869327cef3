import { isRecord } from '@turnout/options'
import type { Operator, Test, Value } from '../protocol.ts'
import { refuse } from './check.ts'

export const TEXT_OPERATORS: readonly Operator[] = [
  'contains',
  'not contains',
  'starts with',
  'ends with',
  'regexp',
]
export const OPERATORS: readonly Operator[] = [
  '=',
  '!=',
  '>',
  '>=',
  '<',
  '<=',
  'in',
  'not in',
  'between',
  ...TEXT_OPERATORS,
]

export function toValue(place: string, given: unknown): Value {
  if (given instanceof Date) return given.toISOString()
  if (typeof given === 'bigint') return String(given)
  if (given === null || typeof given === 'string' || typeof given === 'boolean' || Number.isFinite(given))
    return given as Value
  // Skipping it would turn a missing user id into every user's rows.
  return refuse(
    `${place} is ${Array.isArray(given) ? 'a list; write { in: [...] }' : typeof given === 'object' ? 'an object' : String(given)}.`,
  )
}

/** Conditions as a flat list, all of which must hold. */
export function toTests(place: string, conditions: unknown): Test[] {
  if (!isRecord(conditions)) refuse(`${place} must be an object of conditions, not ${String(conditions)}.`)
  return Object.entries(conditions).flatMap(([name, condition]) => {
    const where = `the condition on '${name}' in ${place}`
    const entries =
      isRecord(condition) && !(condition instanceof Date)
        ? Object.entries(condition)
        : [['=', condition] as const]
    if (entries.length === 0) refuse(`${where} has no operator.`)
    return entries.map(([given, operand]): Test => {
      const operator =
        OPERATORS.find((known) => known === given) ??
        refuse(`${where} has no operator '${given}'. Use ${OPERATORS.join(', ')}.`)
      const takesList = operator === 'in' || operator === 'not in' || operator === 'between'
      if (takesList && (!Array.isArray(operand) || (operator === 'between' && operand.length !== 2))) {
        refuse(`'${operator}' in ${where} needs a list${operator === 'between' ? ' of two' : ''}.`)
      }
      const operands = (takesList ? (operand as unknown[]) : [operand]).map((value) => toValue(where, value))
      if (TEXT_OPERATORS.includes(operator) && typeof operands[0] !== 'string')
        refuse(`'${operator}' in ${where} needs a string.`)
      return { name, operator, operands }
    })
  })
}

/** Conditions that are tested on a row's values, which must therefore be among those `known`. */
export function toRowTests(place: string, conditions: unknown, known: string[]): Test[] {
  const tests = toTests(place, conditions)
  for (const { name, operator } of tests) {
    if (!known.includes(name))
      refuse(
        `${place} tests '${name}', which is not declared. Add it as a column, with hidden: true if need be.`,
      )
    if (TEXT_OPERATORS.includes(operator)) refuse(`${place} cannot use '${operator}'.`)
  }
  return tests
}
