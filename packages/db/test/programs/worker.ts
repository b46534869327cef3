// Another process on the same database, for tests of contention and crashes. Usage: worker.ts TASK URL
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import { connect, migrate } from '../../src/index.ts'

const [task, url] = process.argv.slice(2)
const say = (message: unknown) => new Promise((resolve) => process.send(message, resolve))
process.on('disconnect', () => process.exit())

// Connecting is part of the race: on SQLite, each process tries to turn WAL on.
await Promise.all([once(process, 'message'), say('ready')])
const db = await connect(url)

const tasks = {
  async migrate() {
    const noting = (name: string) => ({
      async up(trx) {
        await sql`create table if not exists runs (name varchar(9))`.execute(trx)
        await sleep(30)
        await trx.insertInto('runs').values({ name }).execute()
      },
    })
    await say({ ran: await migrate(db, { a: noting('a'), b: noting('b'), c: noting('c') }) })
  },

  async stall() {
    async function up(trx) {
      await sql`create table half (id integer)`.execute(trx)
      await sql`insert into half values (1)`.execute(trx)
      await say('stalled')
      await once(process, 'disconnect')
    }
    await migrate(db, { a: { up() {} }, b: { up } })
  },

  /** Reads and then writes, in a transaction, and makes a bare write too. Goes on until it is killed. */
  async write() {
    const locking = (query) => (url.startsWith('sqlite') ? query : query.forUpdate())
    for (let round = 0; ; round++) {
      const taken = await db.transaction().execute(async (trx) => {
        const { n } = await locking(trx.selectFrom('counter').select('n')).executeTakeFirstOrThrow()
        await sleep(1)
        await trx
          .updateTable('counter')
          .set({ n: n + 1 })
          .execute()
        await trx
          .insertInto('writes')
          .values({ name: `number ${n + 1}` })
          .execute()
        return `number ${n + 1}`
      })
      await say({ wrote: taken })
      const name = `${process.pid} ${round}`
      await db.insertInto('writes').values({ name }).execute()
      await say({ wrote: name })
      await sleep(2)
    }
  },
}

await tasks[task]()
