import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parseLines, upTo, usePrograms } from './programs.ts'

const { run, newPath } = usePrograms()
const recordsIn = (file) => parseLines(readFileSync(file, 'utf8'))
const messagesIn = (file) => recordsIn(file).map(({ message }) => message)

describe('no record is lost from a file', () => {
  test.each([
    ['at a natural end', '', 0],
    ['at process.exit', 'process.exit(3)', 3],
    ['at an uncaught exception', 'throw new Error("Boom")', 1],
    ['at an unhandled rejection', 'Promise.reject(new Error("Boom"))', 1],
    ['when an exit listener throws', 'process.on("exit", () => { throw 1 }); process.exit(1)', 1],
    ['when an exit listener exits', 'process.on("exit", () => process.exit(4)); process.exit(1)', 4],
  ])('%s', async (_, ending, code) => {
    const { file, exitCode } = await run(`const logger = new Logger({ file })
      logger.error('failed')
      for (let n = 0; n < 1000; n++) logger.info('step', { n });${ending}`)
    expect(exitCode).toBe(code)
    expect(recordsIn(file).map(({ n, message }) => n ?? message)).toEqual(['failed', ...upTo(1000)])
  })

  test('from exit listeners, whenever they were added', async () => {
    const { file } = await run(`process.on('exit', () => logger.info('added before'))
      const logger = new Logger({ file })
      process.on('exit', () => logger.child({}).info('added after'))
      process.prependListener('exit', () => logger.info('put first'))
      logger.info('running')
      process.exit(1)`)
    expect(messagesIn(file)).toEqual(['running', 'put first', 'added before', 'added after'])
  })

  test('from a first logger that is made inside an exit listener', async () => {
    const { file } = await run(`process.on('exit', () => new Logger({ file }).info('late'))`)
    expect(messagesIn(file)).toEqual(['late'])
  })

  test('from a handler of uncaught exceptions', async () => {
    const { file } = await run(`const logger = new Logger({ file })
      process.on('uncaughtException', (error) => { logger.warn('crashed', error); process.exit(1) })
      setTimeout(() => { throw new Error('Boom') })`)
    expect(recordsIn(file)).toMatchObject([{ message: 'crashed', error: { message: 'Boom' } }])
  })

  test('up to the last error, even if the process is killed', async () => {
    const { file, exitCode } = await run(`const logger = new Logger({ file })
      logger.info('before'); logger.error('last words'); process.kill(process.pid, 'SIGKILL')`)
    expect(exitCode).toBe('SIGKILL')
    expect(messagesIn(file)).toEqual(['before', 'last words'])
  })
})

test('four processes write 100,000 records each to one file, all whole and in order', async () => {
  const file = newPath()
  const write = (writer) =>
    run(
      `const logger = new Logger({ file }).child({ writer: ${writer} })
      for (let n = 0; n < 100_000; n++) logger.info(n % 9973 ? 'é' : 'é'.repeat(50_000), { n })
      process.exit()`,
      { file },
    )
  await Promise.all(upTo(4).map(write))
  const next = [0, 0, 0, 0]
  const misfits = recordsIn(file).filter(
    ({ writer, n, message }) => n !== next[writer]++ || message.length !== (n % 9973 ? 1 : 50_000),
  )
  expect(misfits).toEqual([])
  expect(next).toEqual([100_000, 100_000, 100_000, 100_000])
}, 120_000)

describe('a destination that fails falls back to stderr, with one warning', () => {
  const twoRecords = `logger.info('one'); await new Promise((go) => setTimeout(go, 20)); logger.info('two')`

  test.each([
    ['a folder', `{ file: (fs.mkdirSync(file), file) }`, 'EISDIR'],
    ['a path below a file', `{ file: (fs.writeFileSync(file, ''), file + '/a/app.log') }`, 'ENOTDIR'],
    ['a stream that cannot open its file', `{ stream: fs.createWriteStream(file + '/a') }`, 'ENOENT'],
    ['a stream that has ended', `{ stream: fs.createWriteStream(file).end() }`, 'closed'],
    ['a write that throws', `{ stream: { write() { throw new Error('Broken') } } }`, 'Broken'],
    ['a write that rejects', `{ stream: { async write() { throw new Error('Broken') } } }`, 'Broken'],
    ['a sink that throws', `{ sink() { throw new Error('Broken') } }`, 'Broken'],
    ['a sink that rejects', `{ async sink() { throw new Error('Broken') } }`, 'Broken'],
  ])('%s', async (_, options, cause) => {
    const { stderr, exitCode } = await run(`import fs from 'node:fs'
      const logger = new Logger(${options}); ${twoRecords}`)
    expect(exitCode).toBe(0)
    expect(parseLines(stderr)).toMatchObject([
      { level: 'warn', message: expect.stringContaining(cause) },
      { message: 'one' },
      { message: 'two' },
    ])
  })

  test('a file that fills up halfway through a line', async () => {
    const { file, stderr } = await run(
      `const logger = new Logger({ file }); for (let n = 0; n < 2000; n++) logger.info('step', { n })`,
      { launcher: ['sh', '-c', 'ulimit -f 50; exec "$@"', 'sh'] },
    )
    const [warning, ...diverted] = parseLines(stderr)
    expect(warning.message).toContain('EFBIG')
    expect([...recordsIn(file), ...diverted].map(({ n }) => n)).toEqual(upTo(2000))
  })

  test('until the file can be written again', async () => {
    const { file, stderr } = await run(`import fs from 'node:fs'
      fs.mkdirSync(file)
      const logger = new Logger({ file })
      logger.error('one')
      fs.rmdirSync(file)
      await new Promise((go) => setTimeout(go, 1100))
      logger.error('two')`)
    expect(parseLines(stderr)).toMatchObject([{ level: 'warn' }, { message: 'one' }])
    expect(messagesIn(file)).toEqual(['two'])
  })
})
