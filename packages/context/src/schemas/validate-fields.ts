import type { FieldsResult, Schema } from './schema.ts'

/**
 * Converts and checks named strings, such as settings, as a route's `headers` schema does. Only the names that the
 * schema declares are read, a list is separated by commas, and no fault repeats a value.
 *
 * @example
 * const result = await validateFields(z.object({ PORT: z.int().default(3000) }), process.env)
 * if (!result.faults) await app.listen(result.value.PORT)
 */
export async function validateFields<Output>(
  schema: Schema<Output>,
  fields: Readonly<Record<string, string | undefined>>,
): Promise<FieldsResult<Output>> {
  const { validateNamed } = await import('./requests/validate.ts')
  return validateNamed(schema, fields)
}
