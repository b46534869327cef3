import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { scratchFolder } from '@turnout/testing'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test } from 'vitest'
import { linkLibraries } from '../../../scripts/docs/libraries.js'
import { root, startRecipe } from './recipe.ts'

test('an existing database is typed and served, and keeps its schema and its private column', async () => {
  const page = readFileSync(join(root, 'docs/recipes/existing-database.md'), 'utf8')
  const cwd = scratchFolder()
  const DATABASE_URL = `sqlite:${join(cwd, 'shop.db')}`
  const shop = new Sqlite(join(cwd, 'shop.db')).exec(/```sql\n(.*?)```/s.exec(page)[1])
  onTestFinished(() => void shop.close())
  const schemaOf = () => shop.prepare('select sql from sqlite_master').all()
  const schema = schemaOf()

  linkLibraries(cwd, root)
  const command = [join(root, 'packages/cli/turnout.js'), 'types', '--url', DATABASE_URL]
  await promisify(execFile)(process.execPath, command, { cwd })
  expect(readFileSync(join(cwd, 'tables.ts'), 'utf8')).toContain(
    /(export interface Tables.*?)```/s.exec(page)[1],
  )

  const { send } = await startRecipe('recipes/existing-database.md', { env: { DATABASE_URL } })
  async function ask(method: string, path: string, json?: unknown) {
    const reply = await send(`/api/customers${path}`, { method, json })
    return [reply.status, reply.status === 204 ? undefined : await reply.json()]
  }
  const mill = { CustomerNo: 1, Name: 'Mill', Email: 'mill@example.com' }
  const invoices = [
    { InvoiceNo: 1, Cents: 1250 },
    { InvoiceNo: 2, Cents: 400 },
  ]
  const items = [
    { CustomerNo: 2, Name: 'Forge', Email: 'forge@example.com', invoices: [] },
    { ...mill, invoices },
  ]
  expect(await ask('GET', '')).toEqual([200, { items, total: 2 }])
  const kiln = { Name: 'Kiln', Email: 'kiln@example.com' }
  expect(await ask('POST', '', kiln)).toEqual([201, { CustomerNo: 3, ...kiln }])
  expect(await ask('POST', '', kiln)).toMatchObject([409, { errors: [{ path: ['Email'] }] }])
  expect(await ask('PATCH', '/1', { Name: 'Old Mill', CreditNote: '' })).toEqual([
    200,
    { ...mill, Name: 'Old Mill' },
  ])
  const statuses = [
    await ask('DELETE', '/1'),
    await ask('DELETE', '/2'),
    await ask('DELETE', '/2'),
    await ask('PATCH', '/2', kiln),
  ]
  expect(statuses.map(([status]) => status)).toEqual([409, 204, 404, 404])
  expect(shop.prepare('select CreditNote from Customer').pluck().all()).toEqual(['Pays late', null])
  expect(schemaOf()).toEqual(schema)
  expect(shop.pragma('journal_mode', { simple: true })).toBe('wal')
})
