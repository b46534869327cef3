import { type Fault, HttpError } from '@turnout/context'

/** A value that does not fit. The message follows the field's name: "must be a number". */
export class Unfit extends Error {}

export function badQuery(name: string, message: string): HttpError {
  const errors: Fault[] = [{ in: 'query', path: [name], message: `${name} ${message}` }]
  return new HttpError(400, `${name} ${message}`, { extensions: { errors } })
}

export function fault(name: string, message: string): Fault {
  return { in: 'body', path: [name], message }
}

export function badBody(errors: Fault[], status = 422, cause?: unknown): HttpError {
  return new HttpError(status, errors.map(({ message }) => message).join('; '), {
    extensions: { errors },
    cause,
  })
}

/** Runs `read`, and makes an `Unfit` a 400 that names the query parameter. */
export function fromQuery<Result>(name: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw error instanceof Unfit ? badQuery(name, error.message) : error
  }
}
