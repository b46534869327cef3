import type { Generated } from 'kysely'
import { connect, migrate } from 'turnout/db'
import { env } from './env.ts'

interface Tables {
  users: { id: Generated<number>; email: string; password_hash: string }
  sessions: { key: string; value: string; expires_at: Date }
  notes: { id: Generated<number>; user_id: number; title: string }
}

export const db = await connect<Tables>(env.DATABASE_URL)
await migrate(db, new URL('./migrations', import.meta.url))
