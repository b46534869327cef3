import type { TestDatabases } from '@turnout/testing'
import { CamelCasePlugin } from 'kysely'
import { expect, test } from 'vitest'
import { whereContains } from '../../src/index.ts'
import { open, run } from '../open.ts'

export function search(databases: TestDatabases) {
  async function withPosts() {
    const db = await open(databases, { plugins: [new CamelCasePlugin()] })
    await run(db, 'create table posts (id integer primary key, title varchar(20), body_text text)')
    const texts = [
      ['Milk', null],
      [null, 'oat MILK, 100%'],
      ['a_b \\ c!', 'Ärger [*?]'],
      ['axb', "it's 1000"],
    ]
    const rows = texts.map(([title, bodyText], at) => ({ id: at + 1, title, bodyText }))
    await db.insertInto('posts').values(rows).execute()
    return db.selectFrom('posts').select('id').orderBy('id')
  }
  const idsOf = async (query) => (await query.execute()).map(({ id }) => id)

  test('whereContains finds text in any case, and takes every character as itself', async () => {
    const posts = await withPosts()
    const cases = [
      [' milk ', [1, 2]],
      ['100%', [2]],
      ['a_b', [3]],
      ['\\', [3]],
      ['c!', [3]],
      ['äRGER [*?]', [3]],
      ['ä*', []],
      ["it's", [4]],
      ['Milk\0', []],
      [`ä${'a'.repeat(999)}`, []],
      ...['', ' ', null, undefined].map((none) => [none, [1, 2, 3, 4]]),
    ]
    for (const [text, ids] of cases)
      expect(await idsOf(whereContains(posts, ['title', 'posts.bodyText'], text)), String(text)).toEqual(ids)
    expect(await idsOf(whereContains(posts.where('id', '>', 1), ['title', 'bodyText'], 'milk'))).toEqual([2])
    expect(await idsOf(whereContains(posts, ['id'], '3'))).toEqual([3])
  })

  test("what is no text to search for is the client's fault", async () => {
    const posts = await withPosts()
    for (const text of ['a'.repeat(1001), ['a', 'b']])
      expect(() => whereContains(posts, ['title'], text)).toThrow(expect.objectContaining({ status: 400 }))
    expect(() => whereContains(posts, [], 'a')).toThrow('needs a list of columns')
  })

  test("a NUL in a plain query finds nothing, or is the client's fault", async () => {
    const posts = await withPosts()
    for (const query of [posts.where('title', '=', 'x\0'), posts.where('title', 'in', ['y', 'x\0'])]) {
      if (databases.dialect !== 'postgres') expect(await idsOf(query)).toEqual([])
      else await expect(query.execute()).rejects.toMatchObject({ code: '22021', status: 422, expose: true })
    }
  })
}
