import { createHash } from 'node:crypto'
import { PassThrough } from 'node:stream'
import { publicCases } from '@turnout/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  bodyOf,
  field,
  file,
  form,
  inChunks,
  join,
  MULTIPART,
  part,
  refusalOf,
  utf16be,
} from './body-samples.ts'

async function read(content, type = MULTIPART, limits = {}) {
  const body = bodyOf(content, type, { limits })
  const describe = async (upload) => ({ ...upload, content: (await upload.bytes()).toString('latin1') })
  return { fields: await body.parsed(), files: await Promise.all((await body.files()).map(describe)) }
}

const cases = publicCases('multipart')
describe.skipIf(!cases)('the public cases', () => {
  test.each(cases ?? [])('$name', async ({ base64, contentType, expected }) => {
    for (const size of [1, 7, 1000]) {
      const { fields, files } = await read(inChunks(Buffer.from(base64, 'base64'), size), contentType)
      const sha256 = (content) => createHash('sha256').update(content, 'latin1').digest('hex')
      expect(fields).toEqual(expected.fields)
      expect(
        files.map(({ field, name, size, content }) => ({
          field,
          filename: name,
          size,
          sha256: sha256(content),
        })),
      ).toEqual(expected.files)
    }
  })
})

test('fields follow the rules of a query, and files keep their order', async () => {
  const parts = [
    field('a', '1'),
    file('z.txt', 'z', 'Content-Type: Text/Plain; charset=utf-8'),
    field('a', ''),
  ]
  const { fields, files } = await read(form(...parts, field('tags[]', 'x'), field('', 'e'), file('b', '')))
  expect(fields).toEqual({ a: ['1', ''], tags: ['x'], '': 'e' })
  expect(files).toEqual([
    { field: 'file', name: 'z.txt', type: 'text/plain', size: 1, content: 'z' },
    { field: 'file', name: 'b', type: 'application/octet-stream', size: 0, content: '' },
  ])
})

test('files are found by field, with or without []', async () => {
  const body = bodyOf(form(file('a', '1'), part('name="photos[]"; filename="b"', '2')), MULTIPART)
  expect(await body.files('photos')).toMatchObject([{ name: 'b' }])
  expect(await body.files('photos[]')).toMatchObject([{ name: 'b' }])
  expect(await body.files('other')).toEqual([])
})

test('content like a boundary comes back whole, however it is split', async () => {
  const unit = fc.constantFrom('\r', '\n', '\r\n', '-', '--', '\r\n--frontie', 'x--frontier', '\0', 'ÿ')
  const comesBack = async (contents, size) => {
    const bytes = form(...contents.map((content) => file('a', Buffer.from(content, 'latin1'))))
    expect((await read(inChunks(bytes, size))).files.map(({ content }) => content)).toEqual(contents)
  }
  const contents = fc.array(fc.string({ unit }), { maxLength: 3 })
  await fc.assert(fc.asyncProperty(contents, fc.integer({ min: 1, max: 60 }), comesBack), {
    seed: 1,
    numRuns: 200,
  })
})

test.each([
  ['a byte-order mark', '\ufeff', ''],
  ['blank lines and an indent', '\n\n  ', ''],
  ['a preamble and an epilogue', 'Ignore this\r\n', 'and this'],
  ['a second closing boundary', '', '--frontier--\r\n'],
  ['an unfinished part in the epilogue', '', file('late', 'x')],
])('%s changes nothing', async (_, before, after) => {
  const bytes = join(before, form(field('a', '1')), after)
  for (const size of [1, 1000])
    expect(await read(inChunks(bytes, size))).toEqual({ fields: { a: '1' }, files: [] })
})

describe('what is a file', () => {
  test.each([
    ['Content-Type: application/octet-stream', 'name="f"; filename=""'],
    ['Content-Type: application/octet-stream', 'name="f"'],
    ['Content-Length: 0', 'name="f"; filename=""'],
  ])('no file chosen (%s; %s) is neither file nor field', async (header, params) => {
    expect(await read(form(part(params, '', header)), MULTIPART, { fileCount: 0 })).toEqual({
      fields: {},
      files: [],
    })
  })

  test('content without a file name is a file if it is binary or was sent as one', async () => {
    const { fields, files } = await read(
      form(
        field('image', [0xff], 'Content-Type: image/png'),
        file('', 'x'),
        field('meta', '{}', 'Content-Type: application/json'),
      ),
    )
    expect(fields).toEqual({ meta: '{}' })
    expect(files).toMatchObject([
      { field: 'image', name: '', content: 'ÿ' },
      { name: '', content: 'x' },
    ])
  })
})

describe('names', () => {
  test.each([
    ['filename="übersicht-東京.pdf"', 'übersicht-東京.pdf'],
    [`filename="fallback"; filename*=UTF-8''%C3%BC%20%2522.txt`, 'ü %22.txt'],
    [`filename*=iso-8859-1'de'%FC.txt`, 'ü.txt'],
    ['filename=plain.txt', 'plain.txt'],
    ['FILENAME="a;b=c.txt";', 'a;b=c.txt'],
    ['filename="say %22hi%22 100%25.txt"', 'say "hi" 100%25.txt'],
    ['filename="say \\"hi\\".txt"', 'say "hi".txt'],
    ['filename="C:\\Users\\ann\\cv.doc"', 'cv.doc'],
    ['filename="../../etc/passwd"', 'passwd'],
    [`filename*=UTF-8''..%2F..%5Cx`, 'x'],
    ['filename="a/.."', ''],
  ])('%s', async (param, name) => {
    expect((await read(form(part(`name="größe"; ${param}`, 'x')))).files).toMatchObject([
      { field: 'größe', name },
    ])
  })

  test('a legacy name needs a declared charset', async () => {
    const bytes = form(part(join('name="f"; filename="', [0x95, 0x5c], '.csv"'), 'x'))
    expect((await read(bytes, `${MULTIPART}; charset=Shift_JIS`)).files[0].name).toBe('表.csv')
    expect(await refusalOf(read(bytes))).toMatch(/^400 A name in part 1 of the form is not valid UTF-8/)
  })
})

describe('text fields', () => {
  test.each([
    ['UTF-8', join('€ \ufffd'), '€ \ufffd'],
    ['windows-1252', [0x80], '€'],
    ['Shift_JIS', [0x93, 0x8c], '東'],
  ])("are decoded by the part's charset, the form's, or _charset_: %s", async (charset, bytes, text) => {
    const declared = field('a', bytes, `Content-Type: text/plain; charset=${charset}`)
    expect((await read(form(declared))).fields.a).toBe(text)
    expect((await read(form(field('a', bytes)), `${MULTIPART}; charset=${charset}`)).fields.a).toBe(text)
    expect((await read(form(field('a', bytes), field('_charset_', charset)))).fields).toEqual({
      a: text,
      _charset_: charset,
    })
  })

  test('are decoded by their byte-order mark', async () => {
    expect((await read(form(field('a', utf16be('\ufeffé'))))).fields.a).toBe('é')
  })

  test('that do not fit are refused, not repaired', async () => {
    const bytes = form(field('a', 'ok'), field('b', [0xe9]))
    expect(await refusalOf(read(bytes))).toMatch(/^400 The text in part 2 of the form is not valid UTF-8/)
  })

  test("are whole beyond busboy's own megabyte", async () => {
    expect((await read(form(field('a', 'x'.repeat(2_000_000))))).fields.a).toHaveLength(2_000_000)
  })
})

describe('Content-Transfer-Encoding', () => {
  const encoded = (name, content) => form(file('a', content, `Content-Transfer-Encoding: ${name}`))

  test.each([
    ['BASE64', 'aGVs\r\nbG8/Pw==\r\n', 'hello??'],
    ['quoted-printable', 'caf=E9 =\r\nau lait=3D', 'café au lait='],
    ['binary', 'aGVs=3D', 'aGVs=3D'],
  ])('%s', async (name, sent, content) => {
    for (const size of [1, 2, 3, 1000]) {
      expect((await read(inChunks(encoded(name, sent), size))).files).toMatchObject([
        { content, size: content.length },
      ])
    }
  })

  test('that is broken or unknown is refused', async () => {
    expect(await refusalOf(read(encoded('base64', 'aG==aG')))).toMatch(/^400 .*not valid base64/)
    expect(await refusalOf(read(encoded('x-uuencode', 'a')))).toMatch(/^415 .*x-uuencode/)
  })
})

describe('nothing is dropped in silence', () => {
  const good = field('a', '1')
  test.each([
    [
      'no Content-Disposition',
      '--frontier\r\nContent-Type: text/plain\r\n\r\nx\r\n',
      'no valid "Content-Disposition',
    ],
    [
      'another disposition',
      '--frontier\r\nContent-Disposition: inline; name=b\r\n\r\nx\r\n',
      'no valid "Content-Disposition',
    ],
    ['an unescaped quote', file('a"b', 'x'), 'no valid "Content-Disposition'],
    ['no name', part('filename="b"', 'x'), 'part 2 of the form has no name'],
    ['no headers', '--frontier\r\n\r\nx\r\n', 'headers are invalid'],
    ['huge headers', field('b'.repeat(17_000), 'x'), 'over 16 KiB'],
    ['a huge type', field('b', 'x', `Content-Type: a/${'b'.repeat(1023)}`), 'over 1024 bytes'],
    [
      'no blank line',
      '--frontier\r\nContent-Disposition: form-data; name=b\r\n',
      'a boundary is not followed',
    ],
    ['the boundary in its content', field('b', 'x\r\n--frontiersman'), 'a boundary is not followed'],
    ['a NUL in its file name', part(`name="b"; filename*=UTF-8''a%00`, 'x'), 'NUL'],
    ['a bad escape in its file name', part(`name="b"; filename*=UTF-8''a%E9`, 'x'), 'not valid UTF-8'],
  ])('a part with %s', async (_, bad, cause) => {
    for (const parts of [
      [good, bad],
      [good, bad, good],
    ]) {
      for (const size of [1, 100_000]) {
        const refusal = await refusalOf(read(inChunks(form(...parts), size)))
        expect(refusal).toMatch(/^400 The multipart body is malformed/)
        expect(refusal).toContain(cause)
      }
    }
  })

  test('a body cut anywhere', async () => {
    const bytes = form(good, file('b', 'content'))
    for (let length = 1; length < bytes.length - 2; length++) {
      expect(await refusalOf(read(bytes.subarray(0, length)))).toMatch(/^400 .*lacks the closing boundary/)
    }
  })

  test('a missing or wrong boundary, or bare line feeds', async () => {
    expect(await refusalOf(read(form(good), 'multipart/form-data'))).toMatch(/^400 .*let the client set/)
    expect(await refusalOf(read(form(good), `${MULTIPART}2`))).toMatch(/^400 .*another boundary/)
    expect(await refusalOf(read(String(form(good)).replaceAll('\r', '')))).toMatch(/^400 .*CRLF/)
  })
})

describe('limits', () => {
  const times = (count, part) => Array(count).fill(part)
  const overhead = form(file('a', '')).length

  describe.each([
    ['fileSize', 4096, (size) => [file('a', 'x'.repeat(size))]],
    ['fileCount', 3, (count) => times(count, file('a', ''))],
    ['fileCount', 3, (count) => times(count, file('', 'x'))],
    ['fields', 3, (count) => times(count, field('a', ''))],
    [
      'body',
      100,
      (size) => [file('a', 'x'.repeat(500)), field('a', 'x'.repeat(60)), field('b', 'x'.repeat(size - 60))],
    ],
    ['body', 100, (size) => [field('a'.repeat(60), ''), field('b'.repeat(size - 60), '')]],
    ['uploadSize', 1000, (size) => [file('a', 'x'.repeat(size - overhead))]],
  ])('%s (%#)', (name, limit, partsFor) => {
    test('at it, nothing is cut', async () => {
      const bytes = form(...partsFor(limit))
      expect(await read(bytes, MULTIPART, { [name]: limit })).toEqual(await read(bytes))
    })

    test('one past it is a 413, before the body ends', async () => {
      const wire = new PassThrough()
      wire.write(form(...partsFor(limit + 1)))
      expect(await refusalOf(read(wire, MULTIPART, { [name]: limit }))).toMatch(
        RegExp(`^413 .*${limit}.*limits.${name}`),
      )
    })
  })

  test('empty file inputs cannot go on for ever', async () => {
    const bytes = form(...times(6, file('', '')))
    expect(await refusalOf(read(bytes, MULTIPART, { fields: 3, fileCount: 2 }))).toMatch(/^413/)
  })
})
