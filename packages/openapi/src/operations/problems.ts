import type { Content, JsonSchema } from '../document.ts'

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
export const PROBLEMS: Record<'Problem' | 'ValidationProblem', JsonSchema> = {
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

export function problemContent(name: keyof typeof PROBLEMS): Content {
  return { 'application/problem+json': { schema: { $ref: `#/components/schemas/${name}` } } }
}
