import { parseContentType } from '../../body/content-type.ts'
import { emptyFields, type Fields } from '../../body/urlencoded.ts'
import type { Schema, SchemaResult } from '../schema.ts'
import { keysOf, unknownKeysOf, wantsList } from '../schema-issues.ts'
import { shapeOf } from '../shapes/shape-of.ts'
import { formConverter, OWN_FIELDS, readNamed } from './convert.ts'
import { UnfitNames } from './nested-names.ts'

/** A promise only if the schema makes one. */
export type Checked<Output = unknown> = SchemaResult<Output> | Promise<SchemaResult<Output>>

type Standard<Output> = Schema<Output>['~standard']

/** Each stage of a pipe can bring another list to light. */
const MOST_RETRIES = 3

export function isPending<Value>(result: Value | Promise<Value>): result is Promise<Value> {
  return typeof (result as Promise<Value> | undefined)?.then === 'function'
}

/** Checks a body or a query. The fields of a form or a query are converted first, and nothing else is. */
export function checkerOf<Output>(schema: Schema<Output>): (value: unknown) => Checked<Output> {
  // Read once: some libraries build this object anew at each read.
  const standard = schema['~standard']
  const convert = formConverter(shapeOf(schema, 'input'))
  return (value) => {
    if (!isFields(value)) return standard.validate(value)
    let converted: Record<string, unknown>
    try {
      converted = convert ? convert(value) : value
    } catch (error) {
      if (error instanceof UnfitNames) return { issues: [error] }
      throw error
    }
    return checkFields(standard, converted, MOST_RETRIES)
  }
}

/** Checks headers or settings. `names` is called only if the schema does not list its own. */
export function namedCheckerOf<Output>(
  schema: Schema<Output>,
): (textOf: (name: string) => string | undefined, names: () => string[]) => Checked<Output> {
  const standard = schema['~standard']
  const shape = shapeOf(schema, 'input')
  return (textOf, names) => checkFields(standard, readNamed(shape, textOf, names), MOST_RETRIES)
}

/** What a schema is given for no content: a form with every box unticked is still a form. */
export function emptyBody(contentType: string | undefined): Fields | undefined {
  const { format } = parseContentType(contentType)
  return format === 'urlencoded' || format === 'multipart' ? emptyFields() : undefined
}

/** Parsed JSON has a prototype. */
function isFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== null) return false
  const isText = (field: unknown) => typeof field === 'string'
  return Object.values(value).every((field) => (Array.isArray(field) ? field.every(isText) : isText(field)))
}

/** Where a schema does not tell its shape, its refusal still shows a list that it wants, or a field that it does not. */
function checkFields<Output>(
  standard: Standard<Output>,
  fields: Record<string, unknown>,
  retries: number,
): Checked<Output> {
  const retry = (result: SchemaResult<Output>): Checked<Output> => {
    if (!result.issues || retries === 0) return result
    const mended = Object.assign(emptyFields(), fields)
    let isMended = false
    for (const issue of result.issues) {
      for (const name of unknownKeysOf(issue)) if (OWN_FIELDS.includes(name)) isMended = delete mended[name]
      const keys = keysOf(issue)
      const name = String(keys[0])
      const single = keys.length === 1 ? mended[name] : undefined
      if (typeof single !== 'string' || !wantsList(issue)) continue
      mended[name] = [single]
      isMended = true
    }
    return isMended ? checkFields(standard, mended, retries - 1) : result
  }
  const result = standard.validate(fields)
  return isPending(result) ? result.then(retry) : retry(result)
}
