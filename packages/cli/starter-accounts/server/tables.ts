// Written by `turnout types`, which replaces it. Change the database, and run that again.
import type { ColumnType, InsertType, SelectType, UpdateType } from 'kysely'

/** An insert may leave it out. */
type Generated<Column> = ColumnType<SelectType<Column>, InsertType<Column> | undefined, UpdateType<Column>>

export interface Tables {
  notes: {
    id: Generated<number>
    user_id: number
    title: string
  }
  sessions: {
    key: string
    value: string
    expires_at: Date
  }
  users: {
    id: Generated<number>
    email: string
    password_hash: string
  }
}
