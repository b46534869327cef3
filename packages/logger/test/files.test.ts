import {
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, until } from '@turnout/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Logger } from '../src/index.ts'

const messagesIn = (file) =>
  readFileSync(file, 'utf8')
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line).message)

function open(file = join(scratchFolder(), 'app.log'), options = {}) {
  const logger = new Logger({ file, ...options })
  onTestFinished(() => logger.close())
  return { file, logger }
}

test('makes the folder, and writes without being asked to flush', async () => {
  const { file, logger } = open(join(scratchFolder(), 'a/b/app.log'))
  logger.info('one')
  await until(() => messagesIn(file).length > 0)
  expect(messagesIn(file)).toEqual(['one'])
})

test('loggers that share a file keep their order, and one may close before the other', async () => {
  const { file, logger: first } = open()
  const { logger: second } = open(file)
  first.info('1')
  second.info('2')
  first.info('3')
  await first.close()
  await first.close()
  second.info('4')
  await second.flush()
  expect(messagesIn(file)).toEqual(['1', '2', '3', '4'])
})

test('reopen moves on to a new file, and leaves earlier records in the old one', async () => {
  const { file, logger } = open()
  const child = logger.child({ job: 1 })
  child.info('before')
  renameSync(file, `${file}.1`)
  child.info('between')
  logger.reopen()
  child.info('after')
  await logger.flush()
  expect(messagesIn(`${file}.1`)).toEqual(['before', 'between'])
  expect(messagesIn(file)).toEqual(['after'])
})

test('reopen makes a deleted folder again', async () => {
  const folder = join(scratchFolder(), 'logs')
  const { file, logger } = open(join(folder, 'app.log'))
  rmSync(folder, { recursive: true })
  logger.reopen()
  logger.error('back')
  expect(messagesIn(file)).toEqual(['back'])
})

test.each([
  ['moved', (file) => renameSync(file, `${file}.1`)],
  ['replaced', (file) => renameSync(file, `${file}.1`) ?? writeFileSync(file, '')],
  ['deleted with its folder', (file) => rmSync(join(file, '..'), { recursive: true })],
])('a file that is %s is opened again a second later, unasked', (_name, rotate) => {
  const { file, logger } = open(join(scratchFolder(), 'logs/app.log'))
  logger.error('before')
  rotate(file)
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 1000)
  onTestFinished(() => clock.mockRestore())
  logger.error('after')
  expect(messagesIn(file)).toEqual(['after'])
})

test('a file that is truncated in place gets no hole', () => {
  const { file, logger } = open()
  logger.error('before')
  truncateSync(file)
  logger.error('after')
  expect(messagesIn(file)).toEqual(['after'])
})

test.runIf(process.platform === 'linux')(
  'close lets go of the file, which later records still reach',
  async () => {
    const { file, logger } = open()
    const handles = () =>
      readdirSync('/proc/self/fd').filter((descriptor) => {
        try {
          return readlinkSync(`/proc/self/fd/${descriptor}`) === file
        } catch {
          return false
        }
      })
    logger.reopen()
    await logger.child({}).close()
    expect(handles()).toHaveLength(1)
    logger.info('open')
    await logger.close()
    logger.info('closed')
    expect(handles()).toHaveLength(0)
    expect(messagesIn(file)).toEqual(['open', 'closed'])
  },
)

test.each([
  ['json', 'records.jsonl'],
  ['text', 'records.txt'],
])('appends to a stored %s log in the very same format', async (format, name) => {
  const stored = readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8')
  vi.setSystemTime('2026-03-04T05:06:07.008Z')
  onTestFinished(() => void vi.useRealTimers())
  const file = join(scratchFolder({ [name]: stored }), name)
  const { logger } = open(file, { format, level: 'debug', redact: ['password'] })
  logger.debug('Starting')
  logger.info('Signed in', { user: 7, name: 'Zoë K', password: 'secret', roles: ['admin'] })
  logger.child({ job: 'backup' }).warn('Two\nlines', { level: 3 })
  logger.error(
    'Failed',
    Object.assign(new Error('Disk full'), { stack: 'Error: Disk full\n    at save', code: 'ENOSPC' }),
  )
  await logger.flush()
  expect(readFileSync(file, 'utf8')).toBe(stored + stored)
})
