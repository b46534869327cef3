import { HttpError } from '../../http-error.ts'
import type { Fault, SchemaResult } from '../schema.ts'
import { describeIssue } from '../schema-issues.ts'

/** A small body can hold a million faults, and their list would be a hundred times its size. */
const MOST_FAULTS = 1000

/** The 422 for the results of a request's checks. */
export function invalidRequest(results: { [Place in Fault['in']]?: SchemaResult | undefined }): HttpError {
  const faults = new Map<string, Fault>()
  const refusal = (detail: string) =>
    new HttpError(422, detail, { extensions: { errors: [...faults.values()] } })
  for (const place of ['header', 'query', 'body'] as const) {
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
