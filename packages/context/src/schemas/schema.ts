import { parseContentType } from '../body/content-type.ts'
import { emptyFields, type Fields } from '../body/urlencoded.ts'
import { HttpError } from '../http-error.ts'
import { describeIssue, keysOf, type SchemaIssue, wantsList } from './schema-issues.ts'

export type SchemaResult<Output = unknown> =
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

/** Reads the one member, which is cheaper for the type checker than matching a library's whole schema type. */
export type OutputOf<Given> = Given extends Schema
  ? NonNullable<Given['~standard']['types']>['output']
  : never

/** One entry in the `errors` of a 422 reply. */
export interface Fault {
  in: 'body' | 'query'
  path: (string | number)[]
  message: string
}

type Validate<Output = unknown> = Schema<Output>['~standard']['validate']

/** A small body can hold a million faults, and their list would be a hundred times its size. */
const MOST_FAULTS = 1000
/** Each stage of a pipe can bring another list to light. */
const MOST_RETRIES = 3

export function validatorOf<Output>(schema: Schema<Output>): Validate<Output> {
  // Read once: some libraries build this object anew at each read.
  const standard = schema['~standard']
  return (value) => standard.validate(value)
}

export function isPending<Value>(result: Value | Promise<Value>): result is Promise<Value> {
  return typeof (result as Promise<Value> | undefined)?.then === 'function'
}

/** Makes no promise unless the schema does. */
export function check<Output>(
  validate: Validate<Output>,
  value: unknown,
  retries: number = MOST_RETRIES,
): SchemaResult<Output> | Promise<SchemaResult<Output>> {
  const result = validate(value)
  if (isPending(result)) return result.then((settled) => retryWithLists(validate, value, settled, retries))
  return retryWithLists(validate, value, result, retries)
}

/** A form or a query cannot tell one value from a list of one, so the schema decides. */
function retryWithLists<Output>(
  validate: Validate<Output>,
  value: unknown,
  result: SchemaResult<Output>,
  retries: number,
): SchemaResult<Output> | Promise<SchemaResult<Output>> {
  if (!result.issues || retries === 0 || !isFields(value)) return result
  let withLists: Fields | undefined
  for (const issue of result.issues) {
    const keys = keysOf(issue)
    const name = String(keys[0])
    const single = keys.length === 1 ? value[name] : undefined
    if (typeof single !== 'string' || !wantsList(issue)) continue
    withLists ??= Object.assign(emptyFields(), value)
    withLists[name] = [single]
  }
  return withLists ? check(validate, withLists, retries - 1) : result
}

/** Parsed JSON has a prototype, and is never adjusted. */
function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === null
}

/** What a schema is given for no content: a form with every box unticked is still a form. */
export function emptyBody(contentType: string | undefined): Fields | undefined {
  const { format } = parseContentType(contentType)
  return format === 'urlencoded' || format === 'multipart' ? emptyFields() : undefined
}

/** The 422 for the results of a request's checks. */
export function invalidRequest(results: { [Place in Fault['in']]?: SchemaResult | undefined }): HttpError {
  const faults = new Map<string, Fault>()
  const refusal = (detail: string) =>
    new HttpError(422, detail, { extensions: { errors: [...faults.values()] } })
  for (const place of ['query', 'body'] as const) {
    for (const issue of results[place]?.issues ?? []) {
      const fault = { in: place, ...describeIssue(issue) }
      // Without their names, an object's unknown keys are all the same fault.
      const identity = JSON.stringify(fault)
      if (faults.size === MOST_FAULTS && !faults.has(identity))
        return refusal(`The request is not valid. Only its first ${MOST_FAULTS} faults are listed`)
      faults.set(identity, fault)
    }
  }
  return refusal('The request is not valid')
}
