import { inspect } from 'node:util'
import type { TestDatabases } from '@turnout/testing'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { connect } from '../../src/index.ts'
import { open, recorder } from '../open.ts'

export function connections(databases: TestDatabases) {
  test('queries are logged without their values, unless asked', async () => {
    const url = await databases.create()
    const { logger, records } = recorder()
    const db = await open(url, { logger })
    await sql`select ${'private'} as word`.execute(db)
    await expect(sql`select nope(${'private'})`.execute(db)).rejects.toThrow()
    expect(records.slice(-2).map(({ message }) => message)).toEqual(['Query', 'Query failed'])
    expect(JSON.stringify(records)).toMatch(/select (\?|\$1) as word/)
    expect(JSON.stringify(records)).not.toContain('private')
    await sql`select ${'private'} as word`.execute(await open(url, { logger, logValues: true }))
    expect(JSON.stringify(records.at(-1))).toContain('private')
  })

  test('a wait for a connection that would never end is an error, and the pool goes on', async () => {
    const db = await open(databases, { poolSize: 1, timeoutMs: databases.dialect === 'sqlite' ? 20 : 1500 })
    await expect(db.transaction().execute(() => sql`select 1`.execute(db))).rejects.toThrow(
      'through the transaction',
    )
    expect((await sql`select 1 as one`.execute(db)).rows).toEqual([{ one: 1 }])
  })

  test('a transaction that swallowed an error keeps its writes, or says that it did not', async () => {
    const db = await open(databases)
    await sql`create table seats (id integer primary key)`.execute(db)
    const booking = db.transaction().execute(async (transaction) => {
      const book = () => sql`insert into seats values (1)`.execute(transaction)
      await book()
      await book().catch(() => {})
    })
    const isLost = databases.dialect === 'postgres'
    await (isLost ? expect(booking).rejects.toThrow('rolled the transaction back') : booking)
    expect((await sql`select id from seats`.execute(db)).rows).toEqual(isLost ? [] : [{ id: 1 }])
  })

  test.runIf(databases.dialect === 'postgres')(
    'a stream keeps its cursor in a transaction, where a pooler cannot share it',
    async () => {
      const url = await databases.create()
      const [db, watcher] = [await open(`${url}?application_name=streams`, { poolSize: 1 }), await open(url)]
      const state = async () =>
        (await sql`select state from pg_stat_activity where application_name = 'streams'`.execute(watcher))
          .rows[0].state
      const numbers = (on) => on.selectFrom(sql`generate_series(1, 3)`.as('n')).selectAll().stream(1)
      for await (const _ of numbers(db)) expect(await state()).toBe('idle in transaction')
      expect(await state()).toBe('idle')
      await expect(db.selectFrom('absent').selectAll().stream().next()).rejects.toThrow('absent')
      expect(await state()).toBe('idle')

      await db.transaction().execute(async (trx) => {
        for await (const _ of numbers(trx));
        expect(await state()).toBe('idle in transaction')
      })
    },
  )

  test.skipIf(databases.dialect === 'sqlite')(
    'a refusal names the database and never the password',
    async () => {
      const url = new URL(await databases.create())
      const wrongName = Object.assign(new URL(url), { pathname: '/absent' })
      const wrongPassword = Object.assign(new URL(url), { password: 'wrong%2Fsecret' })
      for (const { href, host, pathname } of [wrongName, wrongPassword]) {
        const error = await connect(href).catch((thrown) => thrown)
        expect(error.message).toContain(`Cannot open the database ${url.protocol}//${host}${pathname}: `)
        expect(inspect(error, { depth: 9, showHidden: true })).not.toMatch(
          new RegExp(`secret|${url.password}`),
        )
      }
    },
  )
}
