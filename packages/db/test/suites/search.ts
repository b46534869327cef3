import type { TestDatabases } from '@turnout/testing'
import { CamelCasePlugin, sql } from 'kysely'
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

  test("a value that a plain query's column could not hold finds nothing, or is the client's fault", async () => {
    const posts = await withPosts()
    const unfit = [
      ['title', 'secret\0'],
      ['id', 99_999_999_999],
      ['id', 'secret "one"'],
    ]
    for (const [column, value] of unfit) {
      const found = idsOf(posts.where(column, 'in', [value]))
      if (databases.dialect !== 'postgres') expect(await found).toEqual([])
      else {
        const error = await found.catch((thrown) => thrown)
        expect(error).toMatchObject({ code: expect.stringMatching(/^22/), status: 422, expose: true })
        expect(error.message).not.toMatch(/secret|one|999/)
      }
    }
  })

  test.runIf(databases.dialect === 'postgres')(
    "a query's own slip stays the application's fault",
    async () => {
      const posts = await withPosts()
      const error = await posts
        .where(sql`cast(title as integer)`, '=', 1)
        .execute()
        .catch((thrown) => thrown)
      expect([error.code, error.status]).toEqual(['22P02', undefined])
    },
  )
}
