import type { State } from '../running/state.ts'

/** UUIDs, and the ids of nginx, Heroku, AWS and W3C tracing; nothing that could pass for more in a log or a page. */
const SANE_ID = /^[\w.:;=+/@|-]{1,200}$/

/** Takes the request's id from `header` if it has a sane one, and sends the id back there. */
export function exchangeRequestId(state: State, header: string): void {
  const given = state.exchange.header(header)
  if (given !== undefined && SANE_ID.test(given)) state.id = given
  state.draft.reply.headers[header] = state.id
}
