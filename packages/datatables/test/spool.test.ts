import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { spool } from '../src/export/spool.ts'

test('breaks off when its source fails after the first chunk, so that the cut shows', async () => {
  let resume: () => void
  async function* source() {
    yield 'first'
    await new Promise((resolve) => {
      resume = resolve
    })
    throw new Error('The database went away')
  }
  const body = await spool(source())
  await once(body, 'readable')
  resume()
  await expect(text(body)).rejects.toThrow('went away')
})

test('stops reading an endless source when the reader leaves', async () => {
  let isClosed = false
  async function* source() {
    try {
      for (;;) yield 'more'
    } finally {
      isClosed = true
    }
  }
  await once((await spool(source())).destroy(), 'close')
  expect(isClosed).toBe(true)
})
