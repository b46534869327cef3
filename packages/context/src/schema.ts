import { HttpError } from './http-error.ts'

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }

/** A Standard Schema, as zod, valibot and arktype make them. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined
  }
}

export type OutputOf<Given> = Given extends Schema<infer Output> ? Output : never

/** One entry in the `errors` of a 422 reply. */
export interface Fault {
  in: 'body' | 'query'
  path: (string | number)[]
  message: string
}

/** Gives the schema's output, or adds what is wrong to `faults`. */
export async function check<Output>(
  schema: Schema<Output>,
  value: unknown,
  place: Fault['in'],
  faults: Fault[],
): Promise<Output | undefined> {
  const result = await schema['~standard'].validate(value)
  if (!result.issues) return result.value
  for (const { message, path = [] } of result.issues) {
    const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step))
    faults.push({
      in: place,
      path: keys.map((key) => (typeof key === 'number' ? key : String(key))),
      message,
    })
  }
  return undefined
}

export function refuseFaults(faults: Fault[]): void {
  if (faults.length > 0)
    throw new HttpError(422, 'The request is not valid', { extensions: { errors: faults } })
}
