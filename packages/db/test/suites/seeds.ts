import { scratchFolder, type TestDatabases } from '@turnout/testing'
import { expect, test } from 'vitest'
import { seed } from '../../src/index.ts'
import { column, open, run } from '../open.ts'

export function seeds(databases: TestDatabases) {
  async function withTable() {
    const db = await open(databases, { poolSize: 1 })
    await run(db, 'create table tags (place integer, name varchar(20))')
    return db
  }

  test('files of each kind run in the order of their names, each time, or one alone', async () => {
    const fill = (name: string) => `async (db) => {
      const { length } = await db.selectFrom('tags').selectAll().execute()
      await db.insertInto('tags').values({ name: length + '${name}' }).execute()
    }`
    const folder = scratchFolder({
      '10_c.cjs': `module.exports = ${fill('c')}`,
      'blog/2_b.mjs': `export default ${fill('b')}`,
      '1_a.ts': `export const seed: unknown = ${fill('a')}`,
      '_rows.ts': 'throw 1',
    })
    const db = await withTable()
    expect(await seed(db, folder)).toEqual(['1_a', 'blog/2_b', '10_c'])
    expect(await seed(db, folder, { only: 'b' })).toEqual(['blog/2_b'])
    expect(await column(db, 'tags', 'name')).toEqual(['0a', '1b', '2c', '3b'])
  })

  test('a seed that fails leaves nothing, those before it stay, and a broken one stops all', async () => {
    const db = await withTable()
    const adding = (name: string) => (db) => db.insertInto('tags').values({ name }).execute()
    const failing = (db) => adding('b')(db).then(() => run(db, 'insert into nowhere values (1)'))
    await expect(seed(db, { a: adding('a'), b: {} })).rejects.toThrow('b exports no function "seed"')
    await expect(seed(db, { a: adding('a') }, { only: 'z' })).rejects.toThrow('no seed "z"')
    await expect(seed(db, { a: (db) => db.deleteFrom('tags') })).rejects.toThrow('Add .execute()')
    await expect(seed(db, { a: { seed: adding('a') }, b: failing, c: adding('c') })).rejects.toThrow(
      /The seed b failed: .*nowhere/,
    )
    expect(await column(db, 'tags', 'name')).toEqual(['a'])
  })
}
