import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@turnout/testing'
import contentDisposition from 'content-disposition'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sendFile } from '../src/index.ts'
import { read } from './serving.ts'

function site() {
  const folder = scratchFolder({ 'files/docs/a.txt': 'a', 'files/.env': '', 'files-old/a.txt': '' })
  const root = join(folder, 'files')
  const send = async (path, options = {}) => read(await sendFile(root, path, options, {}, false))
  return { folder, root, send }
}

test('takes a relative path, or an absolute one inside the root, also where that is a symlink', async () => {
  const { folder, root, send } = site()
  for (const path of ['docs/a.txt', './docs//a.txt', join(root, 'docs/a.txt')]) {
    expect((await send(path)).text).toBe('a')
  }
  symlinkSync(root, join(folder, 'current'))
  expect((await sendFile(join(folder, 'current'), join(root, 'docs/a.txt'), {}, {}, false)).status).toBe(200)
})

test.each([
  '',
  'absent',
  'docs',
  'docs/a.txt/',
  '.env',
  'docs/../docs/a.txt',
  '..\\files-old\\a.txt',
  'docs/a.txt\0',
])('%j is missing', async (path) => expect(await site().send(path)).toBe('missing'))

test('an absolute path elsewhere is outside, even if it starts like the root', async () => {
  const { root, send } = site()
  expect(await send(`${root}-old/a.txt`)).toBe('outside')
})

test.each([
  [{}, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-cache' }],
  [
    { type: 'csv', maxAge: 5 },
    { 'content-type': 'text/csv; charset=utf-8', 'cache-control': 'max-age=5' },
  ],
  [{ download: true }, { 'content-disposition': 'attachment; filename="a.txt"' }],
  [
    { download: 'übersicht-東京.pdf' },
    {
      'content-disposition': `attachment; filename="ubersicht-__.pdf"; filename*=UTF-8''%C3%BCbersicht-%E6%9D%B1%E4%BA%AC.pdf`,
    },
  ],
])('%j gives %j', async (options, headers) => {
  expect((await site().send('docs/a.txt', options)).headers).toMatchObject(headers)
})

test('any download name makes one line of ASCII, from which the name can be read', async () => {
  const { send } = site()
  const unit = fc.oneof(
    fc.constantFrom(...'\r\n\0"; %41é', '\ud800'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  )
  const names = fc.string({ unit }).filter((name) => /^[^/\\]+$/.test(name))
  const property = fc.asyncProperty(names, async (download) => {
    const header = (await send('docs/a.txt', { download })).headers['content-disposition']
    expect(header).toMatch(/^attachment; [ -~]+$/)
    expect(contentDisposition.parse(header).parameters.filename).toBe(download.toWellFormed())
  })
  await fc.assert(property, { seed: 1, numRuns: 300 })
})

test.each([
  [undefined, {}, 'needs a path as a string, not undefined'],
  ['a', { filename: 'b' }, "staticFile() has no option 'filename'"],
  ['a', { type: 'nonsense' }, 'a MIME type'],
  ['a', { maxAge: 1.5 }, 'a whole number of seconds'],
])('refuses %j with %j', async (path, options, message) => {
  await expect(site().send(path, options)).rejects.toThrow(message)
})
