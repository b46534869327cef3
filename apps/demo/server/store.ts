import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import type { Generated } from 'kysely'
import { key, type Logger } from 'turnout'
import { connect, migrate, model } from 'turnout/db'

interface Timestamps {
  created_at: Generated<Date>
  updated_at: Generated<Date>
}

interface Tables {
  notes: { id: Generated<number>; title: string; body: string } & Timestamps
  attachments: { id: string; note_id: number; name: string; size: number } & Timestamps
}

/** Uploaded files live in `folder`, and so does the database unless DATABASE_URL names another. */
export async function openStore(folder: string, logger: Logger) {
  await mkdir(folder, { recursive: true })
  const db = await connect<Tables>(process.env.DATABASE_URL || `sqlite:${join(folder, 'notes.db')}`, {
    logger,
  })
  await migrate(db, join(import.meta.dirname, 'migrations'), { logger })
  return {
    db,
    notes: model(db, 'notes', { writable: ['title', 'body'], timestamps: true }),
    attachments: model(db, 'attachments', { writable: ['id', 'note_id', 'name', 'size'], timestamps: true }),
    filesOf: (noteId: number) => join(folder, 'attachments', String(noteId)),
  }
}

export type Store = Awaited<ReturnType<typeof openStore>>

/** Routes get the store from their context, so that they can be loaded, and described, without a database. */
export const Store = key<Store>('store')
