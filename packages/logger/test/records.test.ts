import { Writable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Logger } from '../src/index.ts'

function capture(options = {}, isTTY = false) {
  const lines = []
  const logger = new Logger({ stream: { write: (line) => lines.push(line), isTTY }, ...options })
  return { logger, lines, messages: () => lines.map((line) => JSON.parse(line).message) }
}

/** The one record that `log` writes, without time and level. A JSON line and a sink must agree on it. */
function recordOf(log, options = {}) {
  const { logger, lines } = capture(options)
  log(logger)
  log(new Logger({ ...options, sink: (record) => lines.push(JSON.stringify(record)) }))
  expect(lines).toHaveLength(2)
  const [written, sunk] = lines.map((line) => line.replace(/"time":"[\d:.TZ-]{24}","level":"\w+",/, ''))
  expect(JSON.parse(written)).toEqual(JSON.parse(sunk))
  return JSON.parse(written)
}

function fieldsOf(fields, options) {
  const { message, ...rest } = recordOf((logger) => logger.info('m', fields), options)
  expect(message).toBe('m')
  return rest
}

const fail = () => {
  throw new Error('Boom')
}

describe('levels', () => {
  const ALL = ['debug', 'info', 'warn', 'error']

  test.each([
    [undefined, 1],
    ['debug', 0],
    ['info', 1],
    ['warn', 2],
    ['error', 3],
    ['silent', 4],
  ])('%s writes its own and the more severe', (level, first) => {
    const { logger, lines } = capture({ level })
    for (const name of ALL) logger[name]('m')
    expect(lines.map((line) => JSON.parse(line).level)).toEqual(ALL.slice(first))
    expect(logger.level).toBe(level ?? 'info')
  })

  test('a child follows its parent until it is given its own', () => {
    const { logger, messages } = capture()
    const child = logger.child({}).child({})
    logger.level = 'debug'
    child.debug('followed')
    child.level = 'silent'
    child.error('silenced')
    logger.debug('parent')
    expect(messages()).toEqual(['followed', 'parent'])
  })

  test('a very long line of children does not overflow the stack', () => {
    let { logger } = capture()
    for (let count = 0; count < 50_000; count++) logger = logger.child({})
    expect(logger.level).toBe('info')
    expect(() => logger.info('m')).not.toThrow()
  })

  test('a disabled level does not look at its fields', () => {
    const get = vi.fn()
    capture().logger.debug('m', Object.defineProperty({}, 'costly', { get, enumerable: true }))
    expect(get).not.toHaveBeenCalled()
  })
})

describe('set-up', () => {
  test.each([
    [{ levle: 'info' }, "has no option 'levle'"],
    [{ level: 'verbose' }, 'one of debug, info, warn, error, silent, not "verbose"'],
    [{ file: '' }, 'to be a path'],
    [{ stream: 'app.log' }, 'a writable stream'],
    [{ format: 'pretty' }, "'json', 'text' or a function"],
    [{ redact: 'password' }, 'a list of plain field names'],
    [{ redact: ['user.*'] }, 'a list of plain field names'],
    [{ redact: ['headers["x-key"]'] }, 'a list of plain field names'],
    [{ stream: process.stdout, sink() {} }, 'got stream and sink'],
    [{ format: 'text', sink() {} }, 'format has no effect'],
    ['debug', "as an object, such as { level: 'debug' }"],
  ])('refuses bad options (%#)', (options, message) => {
    expect(() => new Logger(options)).toThrow(message)
  })

  test('refuses an unknown level later too, and keeps the old one', () => {
    const { logger } = capture({ level: 'warn' })
    expect(() => Object.assign(logger, { level: 'loud' })).toThrow('not "loud"')
    expect(logger.level).toBe('warn')
  })
})

describe('fields', () => {
  test('an Error keeps its stack, properties, cause and members', () => {
    const cause = new AggregateError([new TypeError('Inner')], 'Several')
    const error = Object.assign(new Error('Outer', { cause }), { code: 'E1' })
    const copy = { name: 'Error', message: 'Outer', stack: error.stack, code: 'E1' }
    const expected = { ...copy, cause: { message: 'Several', errors: [{ name: 'TypeError' }] } }
    expect(fieldsOf(error)).toMatchObject({ error: expected })
    expect(fieldsOf({ deep: [error] })).toMatchObject({ deep: [expected] })
    expect(fieldsOf(runInNewContext('new Error("Foreign")')).error.message).toBe('Foreign')
  })

  const circular = { id: 1 }
  circular.self = circular
  const shared = { id: 1 }

  test.each([
    ['a cycle', circular, { id: 1, self: '[circular]' }],
    ['one object twice', { list: [shared, shared] }, { list: [shared, shared] }],
    ['bigints and symbols', { n: 2n ** 64n, s: Symbol('s') }, { n: '18446744073709551616', s: 'Symbol(s)' }],
    ['collections', { map: new Map([['a', 1]]), set: new Set([1]) }, { map: { a: 1 }, set: [1] }],
    ['headers', new Headers({ a: 'b' }), { a: 'b' }],
    ['dates', { at: new Date(0), bad: new Date('') }, { at: '1970-01-01T00:00:00.000Z', bad: null }],
    ['bytes', { body: Buffer.alloc(5) }, { body: '[5 bytes]' }],
    ['what JSON omits', { a: undefined, b() {}, c: Number.NaN }, { c: null }],
    [
      'a getter that throws',
      Object.defineProperty({ b: 1 }, 'a', { get: fail, enumerable: true }),
      { a: '[unreadable: Boom]', b: 1 },
    ],
    ['a toJSON that throws', { a: { toJSON: fail } }, { a: '[unreadable: Boom]' }],
    ['no prototype', Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    ['reserved names', { time: 1, level: 2, message: 3 }, { _time: 1, _level: 2, _message: 3 }],
    ['a thrown string', 'oops', { value: 'oops' }],
    ['null', null, {}],
  ])('%s', (_, fields, expected) => {
    expect(fieldsOf(fields)).toEqual(expected)
  })

  test('a revoked proxy, endless depth and a huge unfolding still make a record', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const endless = () => ({ toJSON: () => ({ next: endless() }) })
    expect(JSON.stringify(fieldsOf({ a: endless() }))).toContain('[too deep]')
    let wide = [0]
    for (let level = 0; level < 50; level++) wide = [wide, wide]
    const { logger, lines } = capture()
    logger.info('m', { wide })
    logger.info('m', proxy)
    expect(lines).toEqual([expect.stringContaining('[truncated]'), expect.stringContaining('[unreadable')])
  })

  test('children add theirs, as they were when given, and the nearest wins', () => {
    const { logger, lines } = capture()
    const given = { a: 1, b: 1, c: 1 }
    const child = logger.child(given).child({ b: 2 })
    given.a = 9
    child.info('m', { c: 3 })
    logger.info('m')
    expect(lines.map((line) => line.slice(line.indexOf('"m"') + 3))).toEqual([',"a":1,"b":2,"c":3}\n', '}\n'])
  })

  test('the habits of other loggers lose nothing', () => {
    expect(recordOf((logger) => logger.info({ a: 1 }, 'm'))).toEqual({ message: 'm', a: 1 })
    expect(recordOf((logger) => logger.info({ a: 1 }))).toEqual({ message: '{"a":1}' })
    const error = new Error('Boom')
    expect(recordOf((logger) => logger.error(error))).toMatchObject({
      message: 'Boom',
      error: { stack: error.stack },
    })
  })
})

describe('redact', () => {
  const options = { redact: ['password', 'req.headers.Authorization'] }

  test('hides names at any depth and in any case, and leaves the object alone', () => {
    const fields = { password: 'a', users: [{ Password: { old: 'b' }, name: 'n' }], authorization: 'c' }
    const before = structuredClone(fields)
    expect(fieldsOf(fields, options)).toEqual({
      password: '[redacted]',
      users: [{ Password: '[redacted]', name: 'n' }],
      authorization: '[redacted]',
    })
    expect(fields).toEqual(before)
  })

  test.each(['json', 'text', JSON.stringify])('reaches into every container, in format %s', (format) => {
    const secret = { password: 'hunter2' }
    const { logger, lines } = capture({ ...options, format })
    const error = Object.assign(new Error('Boom', { cause: secret }), secret)
    const containers = [new Map(Object.entries(secret)), new Headers(secret), new URLSearchParams(secret)]
    logger
      .child(secret)
      .info('m', { error, containers, set: new Set([secret]), own: { toJSON: () => secret } })
    expect(lines[0]).not.toContain('hunter2')
    expect(lines[0].match(/\[redacted]/g)).toHaveLength(8)
  })
})

describe('formats', () => {
  test('are text on a terminal and JSON elsewhere, unless chosen', () => {
    const lineOf = (options, isTTY) => {
      const { logger, lines } = capture(options, isTTY)
      logger.info('m', { 7: 'a' })
      return lines[0]
    }
    const json = /^{"time":"[^"]+","level":"info","message":"m","7":"a"}\n$/
    expect(lineOf({}, true)).toMatch(/^\S+Z INFO {2}m 7=a\n$/)
    expect(lineOf({}, false)).toMatch(json)
    expect(lineOf({ format: 'json' }, true)).toMatch(json)
    expect(lineOf({ format: ({ level, message }) => `${level}: ${message}\n` })).toBe('info: m\n')
  })

  test.each([fail, () => 7, async () => fail()])('a broken function gives way to JSON (%#)', (format) => {
    const { logger, lines } = capture({ format })
    logger.info('m', { a: 1 })
    expect(JSON.parse(lines[0])).toMatchObject({ message: 'm', a: 1, formatError: expect.any(String) })
  })

  test('the time follows the clock, also backwards', () => {
    onTestFinished(() => void vi.useRealTimers())
    const times = ['59.999', '59.999', '00.000', '00.050', '59.001'].map((end) => `2026-01-01T00:00:${end}Z`)
    const { logger, lines } = capture()
    for (const time of times) {
      vi.setSystemTime(time)
      logger.info('m')
    }
    expect(lines.map((line) => JSON.parse(line).time)).toEqual(times)
  })

  const awkward = fc.constantFrom(
    ...'\n\r\v\f\0\x1b\x7f\x85\u2028\u2029\u202e"\\ =',
    '\ud800',
    '__proto__',
    'toJSON',
  )
  const text = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 1 })) })
  const anything = fc.anything({
    key: text,
    values: [text, fc.double(), fc.bigInt(), fc.constant(undefined)],
    withMap: true,
    withSet: true,
    withDate: true,
    withNullPrototype: true,
  })

  test('any message with any fields makes one line', () => {
    const formats = fc.constantFrom('json', 'text', (record) => record.message)
    const property = fc.property(text, anything, anything, formats, (message, bound, fields, format) => {
      const { logger, lines } = capture({ format })
      logger.child({ bound }).info(message, fields)
      expect(lines).toHaveLength(1)
      expect(lines[0].replaceAll('\t', '')).toMatch(/^[^\p{Cc}\p{Zl}\p{Zp}\u202e]*\n$/u)
    })
    fc.assert(property, { seed: 1, numRuns: 2000 })
  })

  test('any message and text fields read back from JSON unchanged', () => {
    const property = fc.property(text, fc.dictionary(text, text), (message, fields) => {
      expect(recordOf((logger) => logger.info(message, fields))).toEqual({ ...fields, message })
    })
    fc.assert(property, { seed: 2, numRuns: 1000 })
  })
})

describe('sinks and streams', () => {
  test('flush waits for an asynchronous sink', async () => {
    const saved = []
    const logger = new Logger({ sink: (record) => sleep(10).then(() => saved.push(record)) })
    logger.warn('m', { a: 1 })
    await logger.flush()
    expect(saved).toEqual([{ time: expect.any(String), level: 'warn', message: 'm', a: 1 }])
  })

  test('a sink that logs does not loop for ever', () => {
    const sink = vi.fn(() => logger.info('again'))
    const logger = new Logger({ sink })
    logger.info('m')
    expect(sink).toHaveBeenCalledTimes(4)
  })

  test('close waits for a slow stream, and leaves it open', async () => {
    let count = 0
    const stream = new Writable({
      write: (_line, _encoding, done) => setTimeout(() => done(void count++), 2),
    })
    const loggers = Array.from({ length: 20 }, () => new Logger({ stream }))
    for (const logger of loggers) logger.info('m')
    await loggers[0].close()
    expect(count).toBe(20)
    expect(stream.writable).toBe(true)
    expect(stream.listenerCount('error')).toBe(1)
  })
})
