import { expect, test, vi } from 'vitest'
import { Logger } from '../src/index.ts'

test('log methods work detached, and take an Error first', async () => {
  const records = []
  const logger = new Logger({ level: 'debug', sink: (record) => records.push(record) })
  await Promise.reject(new Error('Disk full')).catch(logger.error)
  const { debug, info, warn } = logger.child({ job: 'backup' })
  for (const log of [debug, info, warn]) log('Step')
  expect(records).toMatchObject([
    { level: 'error', message: 'Disk full', error: { message: 'Disk full', stack: expect.any(String) } },
    ...['debug', 'info', 'warn'].map((level) => ({ level, message: 'Step', job: 'backup' })),
  ])
})

test("a subclass's methods, and a spy on the class, are still what runs", () => {
  const records = []
  class Loud extends Logger {
    info(message) {
      super.info(message.toUpperCase())
    }
  }
  const { info, warn } = new Loud({ sink: (record) => records.push(record.message) })
  const spy = vi.spyOn(Logger.prototype, 'warn').mockImplementation(() => {})
  info('a')
  warn('b')
  expect([records, spy.mock.calls]).toEqual([['A'], [['b']]])
  spy.mockRestore()
})
