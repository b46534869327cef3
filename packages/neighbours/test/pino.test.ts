import { expect, test } from 'vitest'
import { startRecipe } from './recipe.ts'

test("pino gets Turnout's records at their levels, and errors with their type, stack, cause and properties", async () => {
  const { app, send, exported } = await startRecipe('libraries.md#pino', {
    changes: {
      "const log = pino({ level: 'info' })":
        "export const lines = []\nexport const log = pino({ level: 'info' }, { write: (line) => lines.push(JSON.parse(line)) })",
    },
    extend: (app) =>
      app.get('/fails', (ctx) => {
        ctx.log.debug('Below the level')
        exported.log.level = 'debug'
        ctx.log.debug('100%s sure')
        ctx.log.warn('Odd', { error: 'only text' })
        throw Object.assign(new RangeError('Too far', { cause: new Error('No road') }), { code: 'E_FAR' })
      }),
  })
  await send('/')
  const { requestId } = await (await send('/fails')).json()
  await app.close()

  const lines = exported.lines.filter((line) => line.requestId)
  expect(lines).toMatchObject([
    { level: 30, msg: 'Greeted', user: 7, time: expect.any(Number) },
    { level: 30, msg: 'request', status: 200 },
    { level: 20, msg: '100%s sure', requestId },
    { level: 40, msg: 'Odd', err: 'only text' },
    {
      level: 50,
      msg: 'The request failed',
      requestId,
      err: { type: 'RangeError', message: 'Too far: No road', code: 'E_FAR' },
    },
    { level: 30, msg: 'request', status: 500 },
  ])
  expect(lines[4].err.stack).toMatch(/^RangeError: Too far\n +at .*caused by: Error: No road\n +at /s)
})
