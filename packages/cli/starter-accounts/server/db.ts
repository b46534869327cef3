import { connect, migrate } from 'turnout/db'
import { env } from './env.ts'
// Written by: npx turnout types
import type { Tables } from './tables.ts'

export const db = await connect<Tables>(env.DATABASE_URL)
await migrate(db, new URL('./migrations', import.meta.url))
