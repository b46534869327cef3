import { type ErrorHandler, type Fault, HttpError } from 'turnout'

export function refuse(status: number, subject: string, message: string): never {
  throw new HttpError(status, message, { extensions: { errors: [{ path: [subject], message }] } })
}

/** Gives every error the specification's shape, `{ errors: { title: ["can't be blank"] } }`. */
export const answerError: ErrorHandler = (error, ctx) => {
  if (!(error instanceof HttpError)) return { errors: { server: [`failed at request ${ctx.id}`] } }
  const faults: Fault[] = Array.isArray(error.extensions?.errors) ? error.extensions.errors : []
  if (faults.length === 0 && error.status === 401) {
    return { errors: { token: [ctx.getHeader('authorization') ? 'is invalid' : 'is missing'] } }
  }
  // The article was deleted between finding it and writing a row that refers to it.
  if (faults[0]?.path[0] === 'articleId') return ctx.sendJson({ errors: { article: ['not found'] } }, 404)
  const errors: Record<string, string[]> = faults.length === 0 ? { request: [error.message] } : {}
  for (const { path, message } of faults) {
    const field = path.findLast((step) => typeof step === 'string') ?? 'request'
    errors[field] = [error.status === 409 ? 'has already been taken' : message]
  }
  return { errors }
}
