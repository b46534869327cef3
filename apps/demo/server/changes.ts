import { EventEmitter, on } from 'node:events'
import { Router, type ServerEvent } from 'turnout'

// One listener for each open tab. Several processes would need a shared channel, such as Redis's.
const emitter = new EventEmitter().setMaxListeners(0)

/** Tells every open tab that a note has changed. */
export function announce(noteId: number) {
  emitter.emit('change', noteId)
}

async function* follow(signal: AbortSignal): AsyncIterable<ServerEvent> {
  for await (const [noteId] of on(emitter, 'change', { signal })) yield { data: { noteId } }
}

export const changes = new Router()

changes.get('/', { name: 'follow', meta: { responses: { 200: { type: 'text/event-stream' } } } }, (ctx) =>
  ctx.sendEvents(follow(ctx.signal)),
)
