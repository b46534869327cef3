import { expect, test } from 'vitest'
import { redisProgram, startRedis } from '../../middleware/test/redis-server.ts'
import { startRecipe } from './recipe.ts'

test.runIf(redisProgram)('live updates reach a client of another copy of the program', async () => {
  const env = { REDIS_URL: (await startRedis()).url }
  const voting = await startRecipe('recipes/live-updates.md', { env })
  const watching = await startRecipe('recipes/live-updates.md', { env })
  const stream = (await watching.send('/polls/1/updates')).body.pipeThrough(new TextDecoderStream())
  for (const poll of [2, 1, 1]) await voting.send(`/polls/${poll}/votes`, { method: 'POST' })
  let heard = ''
  for await (const text of stream) {
    heard += text
    if (heard.includes('2')) break
  }
  expect(heard.match(/^data: .*/gm)).toEqual(['data: {"votes":1}', 'data: {"votes":2}'])
  expect(await (await watching.send('/polls/1')).json()).toEqual({ votes: 2 })
})
