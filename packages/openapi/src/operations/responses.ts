import { STATUS_CODES } from 'node:http'
import type { Route, Schema } from '@turnout/app'
import type { Content, JsonSchema, Operation } from '../document.ts'
import type { OpenApiMeta, ResponseMeta } from '../meta.ts'
import type { Describer } from './describer.ts'
import { schemaOfMediaType } from './media-types.ts'
import type { ErrorContent } from './problems.ts'

const WITHOUT_BODY = new Set([204, 205, 304])
const EVENTS = 'text/event-stream'

export async function describeResponses(
  { options }: Route,
  meta: OpenApiMeta,
  errors: ErrorContent,
  describer: Describer,
): Promise<Operation['responses']> {
  const schemas = schemasByStatus(options.response, meta)
  const isChecked = Boolean(options.body || options.query || options.headers)
  const statuses = new Set(
    Object.keys({
      ...schemas,
      ...meta.responses,
      ...(options.events && { 200: '' }),
      ...(isChecked && { 422: '' }),
    }).map(Number),
  )

  const responses: Operation['responses'] = {}
  for (const status of statuses) {
    const given = meta.responses?.[status]
    const reply: ResponseMeta = typeof given === 'string' ? { description: given } : (given ?? {})
    let own = await contentOf(status, schemas[status], reply, describer)
    if (status === 200 && options.events) own = { ...own, ...(await eventContent(options.events, describer)) }
    const isRefusal = status === 422 && isChecked
    const problem = isRefusal ? errors.invalid : status >= 400 && !own && errors.any
    responses[status] = {
      description: reply.description ?? STATUS_CODES[status] ?? `Status ${status}`,
      content: problem ? { ...problem, ...own } : own,
    }
  }
  // What the handler sends is not known, so nothing is claimed.
  if (![...statuses].some((status) => status < 400))
    responses['2XX'] = { description: 'Success', content: { '*/*': { schema: {} } } }
  responses['4XX'] = { description: 'The request was refused', content: errors.any }
  responses['5XX'] = { description: 'The server failed', content: errors.any }
  return responses
}

/** A lone schema is for 200, unless `meta` names exactly one other success that can have a body. */
function schemasByStatus(response: Route['options']['response'], meta: OpenApiMeta): Record<number, Schema> {
  if (!response || !('~standard' in response)) return response ?? {}
  const [only, ...others] = Object.keys(meta.responses ?? {})
    .map(Number)
    .filter((status) => status >= 200 && status < 300 && !WITHOUT_BODY.has(status))
  return { [only !== undefined && others.length === 0 ? only : 200]: response }
}

async function contentOf(
  status: number,
  schema: Schema | undefined,
  { type, event }: ResponseMeta,
  describer: Describer,
): Promise<Content | undefined> {
  if (WITHOUT_BODY.has(status)) return undefined
  const place = `response ${status}`
  if (event) {
    // OpenAPI 3.1 has no word for the items of a stream.
    const data = await describer.describe(event, 'reply', place)
    return { [type ?? EVENTS]: { schema: { type: 'string' }, 'x-event-data': data } }
  }
  if (!schema) return type === undefined ? undefined : { [type]: { schema: schemaOfMediaType(type) } }

  const described = await describer.describe(schema, 'reply', place)
  if (type !== undefined) return { [type]: { schema: described } }
  // A handler that returns a string sends plain text; only sendJson makes JSON of it.
  const isText = describer.components.resolve(described).type === 'string'
  return { ...(isText && { 'text/plain': { schema: described } }), 'application/json': { schema: described } }
}

/** OpenAPI 3.1 has no word for the items of a stream. Generators take the schema of the content for that of the data. */
async function eventContent(
  events: NonNullable<Route['options']['events']>,
  describer: Describer,
): Promise<Content> {
  if ('~standard' in events) {
    const schema = await describer.describe(events as Schema, 'reply', 'events schema')
    return { [EVENTS]: { schema, 'x-event-data': schema } }
  }
  const byName: [string, JsonSchema][] = []
  for (const [name, schema] of Object.entries(events))
    byName.push([name, await describer.describe(schema, 'reply', `event '${name}'`)])
  const schema = byName.length > 0 ? { anyOf: byName.map(([, data]) => data) } : {}
  return { [EVENTS]: { schema, 'x-event-data': schema, 'x-events': Object.fromEntries(byName) } }
}
