import { scratchFolder } from '@turnout/testing'
import { expect, onTestFinished, test } from 'vitest'
import { redisProgram, startRedis } from '../../../packages/middleware/test/redis-server.ts'
import { json, startDemo } from './demo.ts'

test.runIf(redisProgram)(
  'a tab hears of a change that another process made',
  { timeout: 120_000 },
  async () => {
    const settings = { DATA_DIR: scratchFolder(), REDIS_URL: (await startRedis()).url }
    const [writer, reader] = await Promise.all(
      [1, 2].map(async () => {
        const demo = await startDemo(settings)
        onTestFinished(() => demo.stop())
        return demo
      }),
    )
    const stream = (await reader.fetch('/api/changes')).body.pipeThrough(new TextDecoderStream())
    const { id } = await (await writer.fetch('/api/notes', json('POST', { title: 'Shared' }))).json()
    let heard = ''
    for await (const text of stream) {
      heard += text
      if (heard.includes('data:')) break
    }
    expect(heard).toContain(`data: {"noteId":${id}}`)
    expect([await writer.stop(), await reader.stop()]).toEqual([0, 0])
  },
)
