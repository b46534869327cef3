import { isPending } from '../requests/checkers.ts'
import type { Schema, SchemaResult } from '../schema.ts'
import { describeIssue, keysOf } from '../schema-issues.ts'
import { itemOf, memberOf, type Shape, variantsWithin } from '../shapes/shape.ts'
import { contentOf, findMisfit, type Members, namesIn, readMember, Undeclared, variantFor } from './fit.ts'

/** The part of `value` that will be sent, in the types that its schema expects. */
export function pick(shape: Shape, value: unknown, path: (string | number)[] = []): unknown {
  if (shape.isOpen || (value instanceof Date && shape.has('date'))) return value
  if (shape.variants.every(({ kind }) => kind === 'undefined')) return path.length > 0 ? undefined : value
  const content = typeof value === 'object' && value !== null ? contentOf(value) : value
  if (typeof content === 'bigint' && !shape.has('bigint')) return `${content}`
  if (typeof content !== 'object' || content === null) return content
  let variant: ReturnType<typeof variantFor>
  try {
    variant = variantFor(shape, content)
  } catch (error) {
    if (error instanceof Undeclared) error.path.push(...path)
    throw error
  }
  if (variant.kind === 'list') {
    const declared = (content as unknown[]).slice(0, variant.rest ? undefined : variant.items.length)
    const items = declared.map((item, index) => pick(itemOf(variant, index) as Shape, item, [...path, index]))
    return variant.isSet ? new Set(items) : items
  }
  const entries = namesIn(variant, content as Members).flatMap((name) => {
    const given = readMember(content as Members, name)
    const member =
      given === undefined ? given : pick(memberOf(variant, name) as Shape, given, [...path, name])
    // JSON does not tell undefined from missing, but a schema may.
    const isThere =
      member !== undefined ||
      (given === undefined && variant.members.get(name)?.isRequired && name in content)
    return isThere ? [[name, member] as const] : []
  })
  if (!variant.isMap) return Object.fromEntries(entries)
  const keys = new Map(value instanceof Map ? [...value.keys()].map((key) => [String(key), key]) : [])
  return new Map(entries.map(([name, member]) => [keys.get(name) ?? name, member]))
}

/**
 * The faults of a picked value, with none of its content. A handler gives what a schema puts out, so a part that the
 * schema converts cannot be run through it again: such a part is held to its form alone.
 */
export function faultsOf(schema: Schema, shape: Shape, value: unknown): string[] | Promise<string[]> {
  const describe = ({ issues = [] }: Pick<SchemaResult, 'issues'>): string[] => {
    const faults = Array.from(issues)
      // arktype wants the key of a member that may be undefined, which JSON cannot send. The shape finds the others.
      .filter((issue) => (issue as { code?: unknown }).code !== 'required')
      .filter((issue) => !isConvertedAt(shape, keysOf(issue)))
      .map(describeIssue)
    const path = faults.length === 0 && findMisfit(shape, value)
    if (path) faults.push({ path, message: 'Is missing, or has another type' })
    return faults.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
  }
  const excuse = (error: unknown): string[] => {
    if (holdsConversion(shape)) return describe({})
    throw error
  }
  let result: ReturnType<Schema['~standard']['validate']>
  try {
    result = schema['~standard'].validate(value)
  } catch (error) {
    return excuse(error)
  }
  return isPending(result) ? result.then(describe, excuse) : describe(result)
}

function holdsConversion(shape: Shape): boolean {
  return [...variantsWithin(shape)].some(({ variant }) => variant.isConverted)
}

function isConvertedAt(shape: Shape, [key, ...rest]: readonly PropertyKey[]): boolean {
  if (shape.variants.some(({ isConverted }) => isConverted)) return true
  // A union reports the faults of its options as one of its own.
  if (key === undefined)
    return (
      shape.objects.length + shape.lists.length > 0 && shape.variants.length > 1 && holdsConversion(shape)
    )
  const inner = [
    ...shape.objects.map((object) => memberOf(object, String(key))),
    ...shape.lists.map((list) => itemOf(list, Number(key))),
  ]
  return inner.some((part) => part && isConvertedAt(part, rest))
}
