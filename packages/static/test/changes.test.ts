import {
  appendFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, until } from '@turnout/testing'
import { describe, expect, test } from 'vitest'
import { MIB, openFilesIn, read, SCRIPT, serve, serveFolder, stopClock } from './serving.ts'

// A file that was written just now is read again each time; an older one only if its times have changed.
describe.each([
  ['new', 0],
  ['settled', 60_000],
])('among %s files', (_, ageMs) => {
  test('one that is added, changed or deleted shows within a second', async () => {
    const passSecond = stopClock(ageMs)
    const { root, get } = serve({})
    const file = join(root, 'a.txt')
    expect(await get('/a.txt')).toBeUndefined()
    for (const text of ['added', 'then changed', undefined]) {
      if (text) writeFileSync(file, text)
      else rmSync(file)
      passSecond()
      expect((await get('/a.txt'))?.text).toBe(text)
    }
  })

  test.each([10, 2 * MIB])('new content of the same %i bytes and time gets a new ETag', async (size) => {
    const passSecond = stopClock(ageMs)
    const { root, get } = serve({})
    const deploy = async (letter) => {
      // Longer than the tick of the clock that stamps files.
      await new Promise((resolve) => setTimeout(resolve, 20))
      writeFileSync(join(root, 'a.bin'), letter.repeat(size))
      utimesSync(join(root, 'a.bin'), 1e9, 1e9)
      passSecond()
    }
    await deploy('a')
    const { etag } = (await get('/a.bin')).headers
    await deploy('b')
    const reply = await get('/a.bin', { 'if-none-match': etag })
    expect([reply.status, reply.text[0]]).toEqual([200, 'b'])
  })

  test('the directory may be a symlink that a deploy swaps', async () => {
    const passSecond = stopClock(ageMs)
    const folder = scratchFolder({ '1/a.txt': 'one', '2/a.txt': 'two' })
    symlinkSync('1', join(folder, 'current'))
    const { get } = serveFolder(join(folder, 'current'))
    expect((await get('/a.txt')).text).toBe('one')
    symlinkSync('2', join(folder, 'next'))
    renameSync(join(folder, 'next'), join(folder, 'current'))
    passSecond()
    expect((await get('/a.txt')).text).toBe('two')
  })

  test('an unchanged one is compressed once, however often it is checked', async () => {
    const passSecond = stopClock(ageMs)
    const { reply } = serve({ 'a.js': SCRIPT })
    const ask = () => reply('/a.js', { 'accept-encoding': 'br' })
    const replies = await Promise.all([ask(), ask(), ask()])
    passSecond()
    expect(new Set([...replies, await ask()]).size).toBe(1)
  })
})

test('the same content has the same ETag on another server', async () => {
  const [one, other] = await Promise.all([1, 2].map(() => serve({ 'a.js': SCRIPT }).get('/a.js')))
  expect(one.headers.etag).toBe(other.headers.etag)
})

describe('the cache', () => {
  const isInMemory = async (directory, path) => {
    const reply = directory.find(path).reply({}, false)
    return (await reply) === reply
  }

  test('answers synchronously, with a reply that was built before', async () => {
    stopClock()
    const { directory, reply } = serve({ 'index.html': SCRIPT })
    const { etag } = (await reply('/index.html')).headers
    for (const headers of [{}, { 'accept-encoding': 'gzip, br' }, { 'if-none-match': etag }]) {
      const first = await reply('/index.html', headers)
      expect(directory.find('/index.html').reply(headers, false)).toBe(first)
      expect(directory.shell().reply(headers, false)).toBe(first)
    }
    await directory.find('/absent')
    expect(directory.find('/absent')).toBeUndefined()
  })

  test('lets the least recently used files go when it is full', async () => {
    stopClock()
    const names = ['/1', '/2', '/3', '/4']
    const files = Object.fromEntries(names.map((name) => [name, Buffer.alloc(30_000)]))
    const { directory, reply } = serve(files, { cacheBytes: 100_000 })
    for (const name of ['/1', '/2', '/3', '/1', '/4']) await reply(name)
    for (const name of ['/1', '/3', '/4']) expect(await isInMemory(directory, name)).toBe(true)
    expect(await isInMemory(directory, '/2')).toBe(false)
  })

  test('keeps its files through a flood of misses', async () => {
    stopClock()
    const { directory, reply } = serve({ a: 'a' })
    await reply('/a')
    await Promise.all(Array.from({ length: 1100 }, (_, index) => directory.find(`/${index}`)))
    expect(await isInMemory(directory, '/a')).toBe(true)
  })

  test('can be turned off', async () => {
    stopClock()
    const { root, get } = serve({ a: 'one' }, { cacheBytes: 0 })
    expect((await get('/a')).text).toBe('one')
    writeFileSync(join(root, 'a'), 'two')
    expect((await get('/a')).text).toBe('two')
  })
})

describe('a file that changes while it is served', () => {
  const large = Buffer.alloc(2 * MIB, 'old')

  test.each([
    [10, 20],
    [10, 2 * MIB],
    [2 * MIB, 10],
  ])('from %i to %i bytes after it was found has headers that fit', async (before, after) => {
    const { root, directory } = serve({ a: Buffer.alloc(before) })
    const found = await directory.find('/a')
    writeFileSync(join(root, 'a'), Buffer.alloc(after))
    const { headers, bytes } = await read(await found.reply({}, false))
    expect([headers['content-length'], bytes.length]).toEqual([`${after}`, after])
  })

  test.each([
    ['deleted', () => {}],
    ['made a symlink out', (file) => symlinkSync(import.meta.filename, file)],
  ])('%s after it was found gives no reply', async (_, replace) => {
    const { root, directory } = serve({ a: 'a' })
    const found = await directory.find('/a')
    rmSync(join(root, 'a'))
    replace(join(root, 'a'))
    expect(await found.reply({}, false)).toBeUndefined()
  })

  test.each([
    ['replaced by a longer one', (file) => renameSync(`${file}.new`, file)],
    ['appended to', (file) => appendFileSync(file, 'more')],
    ['deleted', (file) => rmSync(file)],
  ])('%s is sent as the headers said', async (_, change) => {
    const { root, reply } = serve({ a: large, 'a.new': Buffer.alloc(3 * MIB) })
    const begun = await reply('/a')
    change(join(root, 'a'))
    expect((await read(begun)).bytes.equals(large)).toBe(true)
  })

  test.each([
    ['truncated', (file) => truncateSync(file, MIB)],
    ['rewritten', (file) => writeFileSync(file, Buffer.alloc(2 * MIB, 'new'))],
    ['rewritten', (file) => writeFileSync(file, Buffer.alloc(3 * MIB, 'new'))],
  ])('%s in place makes the stream fail (%#)', async (how, change) => {
    const { root, reply } = serve({ a: large })
    utimesSync(join(root, 'a'), 1e9, 1e9)
    const begun = await reply('/a')
    begun.body.read(0)
    await until(() => begun.body.readableLength > 0)
    change(join(root, 'a'))
    await expect(read(begun)).rejects.toThrow(`was ${how} while it was sent`)
  })
})

test.runIf(process.platform === 'linux')('a large file is open only while its stream lives', async () => {
  const { root, reply, get } = serve({ a: Buffer.alloc(2 * MIB), 'a.gz': 'sibling' })
  await get('/a', {}, true)
  for (const headers of [
    { 'if-none-match': '*' },
    { 'if-match': '"x"' },
    { range: 'bytes=-0' },
    { 'accept-encoding': 'gzip' },
  ]) {
    await get('/a', headers)
  }
  expect(openFilesIn(root)).toEqual([])
  const [finished, abandoned] = [await reply('/a'), await reply('/a')]
  expect(openFilesIn(root)).toHaveLength(2)
  await read(finished)
  abandoned.body.read()
  abandoned.body.destroy()
  await until(() => openFilesIn(root).length === 0)
})
