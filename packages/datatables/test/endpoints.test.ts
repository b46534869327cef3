import { connect } from '@turnout/db'
import { describeDatabases } from '@turnout/testing'
import { beforeAll, describe } from 'vitest'
import { actions } from './endpoints/actions.ts'
import { columnTypes } from './endpoints/column-types.ts'
import { deriving } from './endpoints/deriving.ts'
import { exporting } from './endpoints/exporting.ts'
import { fields } from './endpoints/fields.ts'
import { filtering } from './endpoints/filtering.ts'
import { keys } from './endpoints/keys.ts'
import { naming } from './endpoints/naming.ts'
import { pooling } from './endpoints/pooling.ts'
import { reading } from './endpoints/reading.ts'
import { safety } from './endpoints/safety.ts'
import { swallowing } from './endpoints/swallowing.ts'
import { writing } from './endpoints/writing.ts'
import { open, openShop } from './shop.ts'

const suites = [
  ...[reading, filtering, deriving, exporting, pooling, naming],
  ...[writing, fields, keys, columnTypes, swallowing, safety, actions],
]

// One file, so that each database server starts once.
describeDatabases('an admin table', (databases) => {
  const { dialect, server } = databases
  const create = async () => (dialect === 'sqlite' ? 'sqlite::memory:' : databases.create())
  const empty = async (options?) => open(await create(), options)
  const shop = async (options?) => openShop(await create(), options)

  /** One database for those tests of a suite that only read it. */
  function shared(fill) {
    let db: Awaited<ReturnType<typeof connect>>
    beforeAll(async () => {
      db = await connect(await create())
      await fill(db)
      return () => db.destroy()
    })
    return () => db
  }

  for (const suite of suites)
    describe(suite.name, () => suite({ create, empty, shop, shared, dialect, server }))
})
