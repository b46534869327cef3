import { admits, itemOf, memberOf, type Shape, type Variant } from '../shapes/shape.ts'
import { Branch, type Sent } from './nested-names.ts'

/**
 * Whether `sent` is a group of fields that nobody filled in, such as a form's spare row. `value` is what it converts to.
 * One that the schema would take as it is does not count, so that no valid value is lost.
 */
export function isSpare(shape: Shape, sent: Sent | undefined, value: unknown): boolean {
  return sent instanceof Branch && shape.has('object') && isBlank(sent) && !takes(shape, value)
}

function isBlank(sent: Sent): boolean {
  if (sent instanceof Branch) return [sent.own ?? '', ...sent.children.values()].every(isBlank)
  return typeof sent === 'string' ? sent === '' : sent.every(isBlank)
}

/** False only where the shape is sure to refuse the value. */
function takes(shape: Shape | undefined, value: unknown): boolean {
  if (!shape || shape.isOpen || value === null || value === undefined) return true
  return shape.variants.some((variant) => fits(variant, value))
}

function fits(variant: Variant, value: NonNullable<unknown>): boolean {
  if (typeof value === 'string') return variant.kind === 'string' && admits(variant, value)
  if (typeof value !== 'object') return true
  if (Array.isArray(value) || value instanceof Set)
    return variant.kind === 'list' && [...value].every((item, index) => takes(itemOf(variant, index), item))
  if (variant.kind !== 'object') return false
  const members: Map<string, unknown> = value instanceof Map ? value : new Map(Object.entries(value))
  return (
    [...variant.members].every(([name, { isRequired }]) => !isRequired || members.has(name)) &&
    [...members].every(([name, member]) => takes(memberOf(variant, name), member))
  )
}
