import { describeDatabases } from '@turnout/testing'
import { describe } from 'vitest'
import { actions } from './endpoints/actions.ts'
import { exporting } from './endpoints/exporting.ts'
import { fields } from './endpoints/fields.ts'
import { filtering } from './endpoints/filtering.ts'
import { naming } from './endpoints/naming.ts'
import { reading } from './endpoints/reading.ts'
import { safety } from './endpoints/safety.ts'
import { writing } from './endpoints/writing.ts'
import { openShop } from './shop.ts'

// One file, so that each database server starts once.
describeDatabases('an admin table', ({ create, dialect }) => {
  const shop = async (options?) => openShop(await create(), options)
  for (const suite of [reading, filtering, writing, fields, safety, actions, exporting, naming]) {
    describe(suite.name, () => suite({ shop, dialect }))
  }
})
