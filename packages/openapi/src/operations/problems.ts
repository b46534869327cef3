import type { Schema } from '@turnout/app'
import type { Content, JsonSchema } from '../document.ts'
import type { Describer } from './describer.ts'

const MEMBERS: Record<string, JsonSchema> = {
  status: { type: 'integer' },
  title: { type: 'string' },
  detail: { type: 'string' },
}

const FAULT: JsonSchema = {
  type: 'object',
  properties: {
    in: { type: 'string', enum: ['body', 'query', 'header'] },
    path: { type: 'array', items: { type: ['string', 'integer'] } },
    message: { type: 'string' },
  },
  required: ['in', 'path', 'message'],
}

/** The error replies that Turnout makes itself. */
const PROBLEMS: Record<'Problem' | 'ValidationProblem', JsonSchema> = {
  Problem: {
    description: 'An error, as RFC 9457 has it.',
    type: 'object',
    properties: {
      ...MEMBERS,
      // Here too, so that a client can read it from any error without narrowing the type first.
      errors: { description: 'After a failed check, each fault.', type: 'array', items: FAULT },
      requestId: { description: "After a 500, the request's id in the server's log.", type: 'string' },
    },
    required: ['status', 'title'],
  },
  ValidationProblem: {
    description: 'The headers, the query or the body do not fit their schemas.',
    type: 'object',
    properties: { ...MEMBERS, errors: { type: 'array', items: FAULT } },
    required: ['status', 'title', 'errors'],
  },
}

/** The content of error replies. `invalid` is for the 422 of a route's schemas. */
export type ErrorContent = Record<'any' | 'invalid', Content>

/** Adds the schemas that it refers to. `own` is the option `errors`. */
export async function describeErrors(own: Schema | undefined, describer: Describer): Promise<ErrorContent> {
  if (own) {
    const content = { 'application/json': { schema: await describer.describe(own, 'reply', 'schema') } }
    return { any: content, invalid: content }
  }
  Object.assign(describer.components.schemas, PROBLEMS)
  const contentOf = (name: keyof typeof PROBLEMS): Content => ({
    'application/problem+json': { schema: { $ref: `#/components/schemas/${name}` } },
  })
  return { any: contentOf('Problem'), invalid: contentOf('ValidationProblem') }
}
