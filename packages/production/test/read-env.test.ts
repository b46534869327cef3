import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { scratchFolder } from '@turnout/testing'
import { type } from 'arktype'
import * as v from 'valibot'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { readEnv } from '../src/index.ts'

afterEach(() => void vi.unstubAllEnvs())

const envFile = (content) => join(scratchFolder({ '.env': content }), '.env')
const failureOf = (reading) =>
  reading.then(
    () => 'It was read',
    (error) => error.message,
  )

describe.each(
  Object.entries({
    zod: z.strictObject({
      T_PORT: z.int().default(3000),
      T_DEBUG: z.boolean(),
      T_CODE: z.string(),
      T_MODE: z.enum(['fast', 'safe']),
      T_HOSTS: z.array(z.string()),
    }),
    valibot: v.strictObject({
      T_PORT: v.optional(v.number(), 3000),
      T_DEBUG: v.boolean(),
      T_CODE: v.string(),
      T_MODE: v.picklist(['fast', 'safe']),
      T_HOSTS: v.array(v.string()),
    }),
    arktype: type({
      '+': 'reject',
      T_PORT: 'number = 3000',
      T_DEBUG: 'boolean',
      T_CODE: 'string',
      T_MODE: "'fast' | 'safe'",
      T_HOSTS: 'string[]',
    }),
  }),
)('with %s', (_, schema) => {
  test('converts to the types of the schema, with the environment before the file', async () => {
    const file = envFile('T_PORT=\nT_DEBUG=false\nT_CODE=007\nT_MODE=fast\nT_HOSTS=a,b')
    vi.stubEnv('T_MODE', 'safe')
    const expected = { T_PORT: 3000, T_DEBUG: false, T_CODE: '007', T_MODE: 'safe', T_HOSTS: ['a', 'b'] }
    expect(await readEnv(schema, { file })).toEqual(expected)
    vi.stubEnv('T_PORT', '8080')
    expect(await readEnv(schema, { file: pathToFileURL(file) })).toEqual({ ...expected, T_PORT: 8080 })
    expect(process.env.T_CODE).toBeUndefined()
  })

  test('names every fault at once, and no value', async () => {
    const file = envFile('T_PORT=hunter2\nT_MODE=pw1\nT_HOSTS=a')
    const message = await failureOf(readEnv(schema, { file }))
    for (const part of [/T_PORT: \w/, /T_MODE: .*safe/, /T_DEBUG is missing/, /T_CODE is missing$/m])
      expect(message).toMatch(part)
    expect(message.replace(file, '')).not.toMatch(/hunter2|pw1|T_HOSTS/)
  })
})

test("a value is kept out of the app's own message too", async () => {
  vi.stubEnv('T_KEY', 'sk_live_123')
  const schema = z.object({
    T_KEY: z.string().refine(() => false, { error: ({ input }) => `${input} is bad` }),
  })
  expect(await failureOf(readEnv(schema, { file: false }))).toMatch(/T_KEY: … is bad$/)
})

test('an empty value is absent, unless the schema takes an empty string', async () => {
  const file = envFile('T_A=\nT_B=\nT_C=')
  const schema = z.object({
    T_A: z.string().default('a'),
    T_B: z.string().min(1).default('b'),
    T_C: z.url().optional(),
  })
  expect(await readEnv(schema, { file })).toEqual({ T_A: '', T_B: 'b' })
  expect(await failureOf(readEnv(z.object({ T_C: z.url() }), { file }))).toMatch(/T_C is empty$/)
})

test('a missing .env, or a folder of that name, counts as empty', async () => {
  const folder = scratchFolder({ '.env/bin/python': '' })
  for (const name of ['.env', 'none'])
    expect(await readEnv(z.object({ T_A: z.int().default(1) }), { file: join(folder, name) })).toEqual({
      T_A: 1,
    })
})

test('a shape without its object schema is refused', async () => {
  expect(await failureOf(readEnv({ PORT: z.int() }))).toContain('z.object(')
})

describe('a .env file', () => {
  const schema = z.object({ T_A: z.string(), T_B: z.string() })
  const clean = 'T_A=Zoë\nT_B=two words\n'
  const wide = (text) => Buffer.from(text, 'utf16le')

  test.each(
    Object.entries({
      'a byte order mark and CRLF': `\uFEFF${clean.replaceAll('\n', '\r\n')}`,
      'CR alone': clean.replaceAll('\n', '\r'),
      'UTF-16 from PowerShell': wide(`\uFEFF${clean.replaceAll('\n', '\r\n')}`),
      'UTF-16 without a mark': wide(clean),
      'big-endian UTF-16': wide(`\uFEFF${clean}`).swap16(),
      'export and spaces': '  export T_A = Zoë  \n\n\texport\tT_B=two words',
      quotes: 'T_A="Zoë" # "a name"\nT_B= \'two words\'  ',
      comments: "# it's T_A=no\nT_A=Zoë # a name\n#\nT_B=`two words`",
      'a comment in Latin-1': Buffer.concat([Buffer.from('# Zoë\n', 'latin1'), Buffer.from(clean)]),
      'a name given twice': `T_A=old\n${clean}`,
    }),
  )('reads the same with %s', async (_, content) => {
    expect(await readEnv(schema, { file: envFile(content) })).toEqual({ T_A: 'Zoë', T_B: 'two words' })
  })

  test.each([
    ['pass#word=$x==', 'pass#word=$x=='],
    ['"a # b"', 'a # b'],
    [' # nothing', ''],
    ['"one\r\ntwo\\nthree"', 'one\ntwo\nthree'],
    ["'one\\ntwo'", 'one\\ntwo'],
    ['"{\\"a\\":\\"b\\"}"', '{"a":"b"}'],
    ['{"a":"b"}', '{"a":"b"}'],
    ['"C:\\new\\"', 'C:\\new\\'],
  ])('reads the value %j', async (written, value) => {
    const file = envFile(`T_A=${written}\nT_B="b"`)
    expect(await readEnv(schema, { file })).toEqual({ T_A: value, T_B: 'b' })
  })

  test.each([
    ['a line with no name', 'T_A=a\nhunter2\nT_B=b', 'is neither NAME=value'],
    ["PowerShell's syntax", 'T_A=a\n$env:T_B="hunter2"', 'is neither NAME=value'],
    ['an open quote', 'T_A=a\nT_B="hunter2\nT_C="c"', 'opens a quote for T_B'],
    ['curly quotes', 'T_A=a\nT_B=“hunter2”', 'has curly quotes'],
    ['Latin-1', Buffer.from('T_A=a\nT_B=hunter2ë', 'latin1'), 'is not in UTF-8'],
    [
      'UTF-16 added to UTF-8',
      Buffer.concat([Buffer.from('T_A=a\n'), wide('T_B=hunter2')]),
      'is not in UTF-8',
    ],
  ])('is refused for %s, by its line and without its text', async (_, content, cause) => {
    const file = envFile(content)
    const message = await failureOf(readEnv(schema, { file }))
    expect(message).toContain(`Line 2 of ${file} ${cause}`)
    expect(message).not.toContain('hunter2')
  })
})
