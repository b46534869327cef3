import type { Store } from 'turnout/middleware'
import { db } from './db.ts'

const after = (seconds: number) => new Date(Date.now() + seconds * 1000)

/** Keeps sessions in the database, so that they outlast a restart and all processes share them. */
export const sessionStore: Store = {
  async get(key) {
    const query = db.selectFrom('sessions').select('value').where('key', '=', key)
    return (await query.where('expires_at', '>', new Date()).executeTakeFirst())?.value
  },

  async set(key, value, ttl) {
    const row = { value, expires_at: after(ttl) }
    await removeExpired()
    await db
      .insertInto('sessions')
      .values({ key, ...row })
      .onConflict((conflict) => conflict.column('key').doUpdateSet(row))
      .execute()
  },

  async swap(key, expected, value, ttl) {
    const row = { value, expires_at: after(ttl) }
    await removeExpired()
    const write =
      expected === undefined
        ? db
            .insertInto('sessions')
            .values({ key, ...row })
            .onConflict((conflict) => conflict.doNothing())
            .returning('key')
        : db
            .updateTable('sessions')
            .set(row)
            .where('key', '=', key)
            .where('value', '=', expected)
            .returning('key')
    return (await write.executeTakeFirst()) !== undefined
  },

  async delete(key) {
    await db.deleteFrom('sessions').where('key', '=', key).execute()
  },
}

function removeExpired() {
  return db.deleteFrom('sessions').where('expires_at', '<=', new Date()).execute()
}
