import { HttpError } from '../http-error.ts'
import type { Limits } from '../request/limits.ts'

const EXCESS: Record<keyof Limits, (limit: number) => string> = {
  body: (limit) => `The body is larger than ${limit} bytes`,
  depth: (limit) => `The JSON is nested deeper than ${limit} levels`,
  fields: (limit) => `The form has more than ${limit} fields`,
  fileSize: (limit) => `A file is larger than ${limit} bytes`,
  fileCount: (limit) => `The form has more than ${limit} files`,
  uploadSize: (limit) => `The upload is larger than ${limit} bytes in all`,
}

export function overLimit(name: keyof Limits, limits: Readonly<Limits>): HttpError {
  return new HttpError(name === 'depth' ? 400 : 413, `${EXCESS[name](limits[name])} (limits.${name})`)
}

export function endedEarly(): HttpError {
  return new HttpError(400, 'The request ended before its body was read')
}

export function malformed(reason: string): HttpError {
  return new HttpError(400, `The multipart body is malformed: ${reason}`)
}

/** A client's word for a charset or an encoding, cut down to what is safe to repeat in an error. */
export function quoteLabel(label: string): string {
  return `"${label.slice(0, 40).replace(/[^\w.:, +-]/g, '?')}"`
}
