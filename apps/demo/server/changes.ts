import { Router } from 'turnout'
import { broadcast } from 'turnout/middleware'
import type { z } from 'zod'
import { Change } from './schemas.ts'

// With REDIS_URL, tabs also hear of the changes that other processes make.
const { REDIS_URL } = process.env
const redis = REDIS_URL ? new (await import('ioredis')).Redis(REDIS_URL) : undefined
// The broadcast logs an outage once, where the client would at every try.
redis?.on('error', () => {})

const updates = broadcast<z.output<typeof Change>>({ redis, name: 'notes' })
await updates.ready()

/** Tells every open tab that a note has changed. */
export function announce(noteId: number) {
  updates.publish('changes', { noteId })
}

export function closeChanges() {
  updates.close()
  redis?.disconnect()
}

export const changes = new Router()

changes.get('/', { name: 'follow', events: Change }, (ctx) => ctx.sendEvents(updates.events('changes')))
