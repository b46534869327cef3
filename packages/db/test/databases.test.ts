// One suite for every database. It is one file so that each server is set up once.
import { describeDatabases } from '@turnout/testing'
import { describe, vi } from 'vitest'
import { connections } from './suites/connections.ts'
import { describing } from './suites/describing.ts'
import { migrations } from './suites/migrations.ts'
import { models } from './suites/models.ts'
import { pages } from './suites/pages.ts'
import { processes } from './suites/processes.ts'
import { refusals } from './suites/refusals.ts'
import { relations } from './suites/relations.ts'
import { roundTrips } from './suites/round-trips.ts'
import { schema } from './suites/schema.ts'
import { search } from './suites/search.ts'
import { seeds } from './suites/seeds.ts'
import { types } from './suites/types.ts'
import { urls } from './suites/urls.ts'
import { values } from './suites/values.ts'
import { writes } from './suites/writes.ts'

// Far from UTC, so that a value which passes through local time shows.
vi.stubEnv('TZ', 'Pacific/Auckland')

const suites = {
  connections,
  urls,
  values,
  roundTrips,
  migrations,
  seeds,
  types,
  describing,
  schema,
  models,
  writes,
  refusals,
  relations,
  pages,
  search,
  processes,
}

describeDatabases('turnout/db', (databases) => {
  for (const [title, suite] of Object.entries(suites)) describe(title, () => suite(databases))
})
