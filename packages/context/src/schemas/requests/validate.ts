// What `ctx.validate` and `validateFields` load.
import type { Fault, FieldsResult, Schema } from '../schema.ts'
import { describeIssue } from '../schema-issues.ts'
import { checkerOf, namedCheckerOf } from './checkers.ts'
import { invalidRequest } from './refusal.ts'

export async function validateIn<Output>(
  place: Fault['in'],
  schema: Schema<Output>,
  value: unknown,
): Promise<Output> {
  const result = await checkerOf(schema)(value)
  if (result.issues) throw invalidRequest({ [place]: result })
  return result.value
}

export async function validateNamed<Output>(
  schema: Schema<Output>,
  fields: Readonly<Record<string, string | undefined>>,
): Promise<FieldsResult<Output>> {
  const result = await namedCheckerOf(schema)(
    (name) => (Object.hasOwn(fields, name) ? fields[name] : undefined),
    () => Object.keys(fields),
  )
  return result.issues ? { faults: Array.from(result.issues, describeIssue) } : { value: result.value }
}
