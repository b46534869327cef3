import { type Fault, HttpError } from '@turnout/context'

/** `expose` is how Connect's middleware and other frameworks know that a client may see the message. */
const exposed = (error: HttpError): HttpError => Object.assign(error, { expose: true })

export function clientError(status: 400 | 404 | 409, message: string, cause?: unknown): HttpError {
  return exposed(new HttpError(status, message, cause ? { cause } : undefined))
}

/** A refusal with an `errors` entry for each of the body's `fields`, as a schema would give. */
export function refusedAt(
  status: number,
  detail: string,
  fields: string[],
  reason: string,
  cause?: unknown,
): HttpError {
  const errors = fields.map((name): Fault => ({ in: 'body', path: [name], message: `${name} ${reason}` }))
  return exposed(new HttpError(status, detail, { extensions: { errors }, ...(cause ? { cause } : {}) }))
}

/** A value as it may appear in a message: quoted if it is text, and short. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  if (Array.isArray(value)) return 'a list'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

export function messageOf(error: unknown): string {
  // A host with several addresses fails with an AggregateError, whose own message is empty.
  if (error instanceof AggregateError && !error.message) return error.errors.map(messageOf).join('; ')
  return error instanceof Error ? error.message : String(error)
}

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code ?? '')
}

/** Whether a server refused a value as unfit for its type, where SQLite just finds no row. */
export function isUnfitValue(error: unknown): boolean {
  return /^(22(P02|003|007|008|009|021|023)|ER_WRONG_VALUE|ER_CANT_AGGREGATE_2COLLATIONS|ER_IMPOSSIBLE_STRING_CONVERSION|ER_CANNOT_CONVERT_STRING)$/.test(
    codeOf(error),
  )
}

/**
 * Marks PostgreSQL's refusal to read a parameter, such as an id that is no UUID, as a 422. Any client can send such
 * a value, and the other databases just find no row. The message loses the value, which the stack still has.
 */
export function blameUnfitParameter(error: unknown): unknown {
  const { where = '', message } = error as Error & { where?: string }
  if (!isUnfitValue(error) || !/portal[^\n$]*\$\d/i.test(where)) return error
  return Object.assign(error as Error, {
    message: message.replace(/:? ?["«»].*["«»]/s, ''),
    status: 422,
    expose: true,
  })
}
