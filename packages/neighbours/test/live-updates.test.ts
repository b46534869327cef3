import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeInChromium } from '@turnout/testing'
import { expect, test } from 'vitest'
import { redisProgram, startRedis } from '../../middleware/test/redis-server.ts'
import { root, startRecipe } from './recipe.ts'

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

describeInChromium("the recipe's page", ({ newPage }) => {
  test.runIf(redisProgram)("catches up after a proxy's 502, and follows from there", async () => {
    const [, script] = /```js\n(.*?)```/s.exec(
      readFileSync(join(root, 'docs/recipes/live-updates.md'), 'utf8'),
    )
    const { url, send } = await startRecipe('recipes/live-updates.md', {
      env: { REDIS_URL: (await startRedis()).url },
      extend: (app) => app.get('/', (ctx) => ctx.sendHtml(`<output></output><script>${script}</script>`)),
    })
    const page = await newPage()
    await page.route('**/updates', (route) => route.fulfill({ status: 502 }), { times: 1 })
    await Promise.all([page.waitForResponse('**/updates'), page.goto(url)])
    for (const votes of ['1', '2']) {
      await send('/polls/1/votes', { method: 'POST' })
      await page.getByText(votes).waitFor()
    }
  })
})
