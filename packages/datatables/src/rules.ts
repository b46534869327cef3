// Conditional fields. The form and the server both run this file, so they cannot disagree.
import type { Effects, FieldView, Test, Value, Values } from './protocol.ts'

const isEmpty = (value: Value | undefined): boolean => value === null || value === undefined || value === ''

/** Negative, zero or positive; NaN where only one side is empty. Forms give text, so `'5'` equals `5`. */
function compare(actual: Value | undefined, operand: Value | undefined): number {
  if (isEmpty(actual) || isEmpty(operand)) return isEmpty(actual) && isEmpty(operand) ? 0 : Number.NaN
  if (typeof actual !== 'string' || typeof operand !== 'string') return Number(actual) - Number(operand)
  return actual === operand ? 0 : actual < operand ? -1 : 1
}

function passes({ name, operator, operands }: Test, values: Values): boolean {
  const orders = operands.map((operand) => compare(values[name], operand))
  const [order = Number.NaN, second = Number.NaN] = orders
  switch (operator) {
    case '>':
      return order > 0
    case '>=':
      return order >= 0
    case '<':
      return order < 0
    case '<=':
      return order <= 0
    case 'between':
      return order >= 0 && second <= 0
    case '!=':
    case 'not in':
      return !orders.includes(0)
    default:
      return orders.includes(0)
  }
}

export function passesAll(tests: Test[], values: Values): boolean {
  return tests.every((test) => passes(test, values))
}

/**
 * What a field's rules make of it. `readonly` goes by the stored row, so that one edit cannot both lift a
 * lock and pass it. The other effects go by the row as it will be saved.
 */
export function effectsOn(field: FieldView, stored: Values | undefined, next: Values): Effects {
  const { readonly, required, hidden, attributes } = field
  const effects: Effects = { readonly, required, hidden, attributes, class: field.class }
  for (const rule of field.rules) {
    if (rule.readonly !== undefined && stored && passesAll(rule.tests, stored))
      effects.readonly = rule.readonly
    if (!passesAll(rule.tests, next)) continue
    if (rule.value !== undefined) effects.value = rule.value
    effects.required = rule.required ?? effects.required
    effects.hidden = rule.hidden ?? effects.hidden
    effects.attributes = { ...effects.attributes, ...rule.attributes }
    if (rule.class) effects.class = `${effects.class ?? ''} ${rule.class}`.trim()
  }
  return effects
}
