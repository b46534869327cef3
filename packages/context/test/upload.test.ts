import { randomBytes } from 'node:crypto'
import {
  appendFileSync,
  chmodSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough, Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { scratchFolder, until } from '@turnout/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  bodyOf,
  file,
  form,
  inChunks,
  MULTIPART,
  refusalOf,
  utf16le,
  watchTemporaryFolder,
} from './body-samples.ts'

const LARGE = randomBytes(3_000_000)
const modeOf = (path) => statSync(path).mode & 0o777
const hasOtherFileSystem = existsSync('/dev/shm') && statSync('/dev/shm').dev !== statSync(tmpdir()).dev

async function receive(...parts) {
  const temporary = watchTemporaryFolder()
  const body = bodyOf(inChunks(form(...parts), 50_000), MULTIPART)
  const uploads = await body.files()
  return { body, uploads, upload: uploads[0], temporary }
}

describe.each([
  ['small', randomBytes(1000)],
  ['large', LARGE],
])('a %s upload', (_, content) => {
  test('can be read in every way, also once saved', async () => {
    const target = join(scratchFolder(), 'new/folder/saved')
    const { body, upload, temporary } = await receive(file('a', content))
    await upload.saveTo(pathToFileURL(target))
    ;(await upload.bytes()).fill(0)
    expect(content.equals(await upload.bytes())).toBe(true)
    expect(content.equals(await buffer(upload.stream()))).toBe(true)
    await body.dispose()
    expect(content.equals(readFileSync(target))).toBe(true)
    expect(temporary.leftovers()).toEqual([])
  })

  test('saved twice makes separate files, with the mode of a new file or of the one replaced', async () => {
    const folder = scratchFolder({ old: 'old', usual: '' })
    chmodSync(join(folder, 'old'), 0o640)
    const { upload } = await receive(file('a', content))
    await Promise.all([upload.saveTo(join(folder, 'new')), upload.saveTo(join(folder, 'old'))])
    appendFileSync(join(folder, 'new'), 'more')
    expect(content.equals(readFileSync(join(folder, 'old')))).toBe(true)
    expect(modeOf(join(folder, 'new'))).toBe(modeOf(join(folder, 'usual')))
    expect(modeOf(join(folder, 'old'))).toBe(0o640)
    expect(readdirSync(folder).sort()).toEqual(['new', 'old', 'usual'])
  })

  test.skipIf(!hasOtherFileSystem)('is saved whole to another file system', async () => {
    const folder = mkdtempSync('/dev/shm/turnout-test-')
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const { body, upload, temporary } = await receive(file('a', content))
    await upload.saveTo(join(folder, 'saved'))
    await body.dispose()
    expect(content.equals(readFileSync(join(folder, 'saved')))).toBe(true)
    expect([...readdirSync(folder), ...temporary.leftovers()]).toEqual(['saved'])
  })

  test('leaves nothing behind when saving fails, and can be saved elsewhere', async () => {
    const folder = scratchFolder()
    const { upload } = await receive(file('a', content))
    await expect(upload.saveTo(folder)).rejects.toThrow('is a folder')
    await expect(upload.saveTo(join(folder, 'x'.repeat(300)))).rejects.toThrow('ENAMETOOLONG')
    await upload.saveTo(join(folder, 'saved'))
    expect(readdirSync(folder)).toEqual(['saved'])
  })
})

test('text() goes by the mark or the declared charset, and refuses what does not fit', async () => {
  const { uploads } = await receive(
    file('a', utf16le('\ufeffé')),
    file('b', [0xe9], 'Content-Type: text/csv; charset=windows-1252'),
    file('c', [0xe9]),
  )
  expect([await uploads[0].text(), await uploads[1].text()]).toEqual(['é', 'é'])
  expect(await refusalOf(uploads[2].text())).toMatch(/^400 The uploaded file is not valid UTF-8/)
})

describe('temporary files', () => {
  test('are not made for small uploads', async () => {
    expect((await receive(file('a', LARGE.subarray(0, 256 * 1024)))).temporary.entries()).toEqual([])
  })

  test('are private, and not named by the client', async () => {
    const { temporary } = await receive(file('chosen', LARGE))
    expect(temporary.entries().map((entry) => modeOf(join(temporary.folder, entry)))).toEqual([0o700, 0o600])
    expect(temporary.entries().join()).not.toContain('chosen')
  })

  test('take over when small uploads add up, and keep each apart', async () => {
    const contents = inChunks(LARGE, 30_000)
    const { uploads, temporary } = await receive(...contents.map((content) => file('a', content)))
    expect(temporary.entries().length).toBeGreaterThan(60)
    expect(LARGE.equals(Buffer.concat(await Promise.all(uploads.map((upload) => upload.bytes()))))).toBe(true)
  })

  test('warn of a failed save if nothing awaits it, and only then', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const folder = scratchFolder()
    const { uploads } = await receive(file('a', LARGE), file('b', 'small'))
    for (const upload of uploads) {
      await expect(async () => await upload.saveTo(folder)).rejects.toThrow('a folder')
      expect(warn).not.toHaveBeenCalled()
      upload.saveTo(folder)
      await until(() => warn.mock.calls.length)
      expect(warn.mock.calls).toEqual([[expect.stringMatching(/not awaited: .*a folder/)]])
      warn.mockClear()
    }
  })

  test('outlast a save that was not awaited, but not a stream that was not read', async () => {
    const target = join(scratchFolder(), 'saved')
    const { body, upload, temporary } = await receive(file('a', LARGE))
    upload.stream()
    upload.saveTo(target)
    await body.dispose()
    expect(LARGE.equals(readFileSync(target))).toBe(true)
    expect(temporary.leftovers()).toEqual([])
    await expect(upload.bytes()).rejects.toThrow('deleted when its request ended')
  })

  test.each([
    ['the client leaves', ({ wire }) => wire.destroy(), /^400 The request ended/],
    ['the reply goes out first', ({ body }) => body.dispose(), /^400 The request ended/],
    ['the body is cut short', ({ wire }) => wire.end(), /^400 .*closing boundary/],
    ['a limit is passed', ({ wire }) => wire.write(LARGE), /^413/],
    ['a later part is malformed', ({ wire }) => wire.end(form('\r\n', file('a"b', ''))), /^400/],
  ])('are gone by the time a read rejects because %s', async (_, interrupt, expected) => {
    const temporary = watchTemporaryFolder()
    const wire = new PassThrough()
    const body = bodyOf(wire, MULTIPART, { limits: { fileSize: 4_000_000 } })
    const reading = refusalOf(body.files())
    wire.write(file('a', LARGE))
    await until(() => temporary.entries().length === 2)
    interrupt({ wire, body })
    expect(await reading).toMatch(expected)
    expect(temporary.leftovers()).toEqual([])
  })

  test('that cannot be made are a 500 with the cause for the log', async () => {
    const { folder } = watchTemporaryFolder()
    vi.stubEnv('TMPDIR', join(folder, 'missing'))
    const reading = bodyOf(form(file('a', LARGE)), MULTIPART).files()
    await expect(reading).rejects.toMatchObject({ status: 500, cause: { code: 'ENOENT' } })
  })

  test('hold the client to the pace of the disk', async () => {
    const temporary = watchTemporaryFolder()
    const written = () => statSync(join(temporary.folder, temporary.entries()[1] ?? '')).size
    let lead = 0
    function* send() {
      for (const [number, chunk] of inChunks(form(file('a', Buffer.alloc(20_000_000))), 65_536).entries()) {
        lead = Math.max(lead, number * 65_536 - written())
        yield chunk
      }
    }
    expect(await bodyOf(Readable.from(send(), { objectMode: false }), MULTIPART).files()).toMatchObject([
      { size: 20_000_000 },
    ])
    expect(lead).toBeLessThan(3_000_000)
  })
})
