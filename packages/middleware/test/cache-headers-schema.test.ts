import { App } from '@turnout/app'
import { expect, test } from 'vitest'
import { cache } from '../src/index.ts'

const described = () => ({ type: 'object', properties: { 'x-version': { type: 'integer' } } })
const headers = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) => ({ value }),
    jsonSchema: { input: described, output: described },
  },
}

test("a cached reply goes only to requests with the same values for the headers schema's names", async () => {
  let runs = 0
  const app = new App().get('/', { headers }, cache({ ttl: 60 }), (ctx) => [
    ctx.getHeader('x-version'),
    ++runs,
  ])
  const get = async (version, other) =>
    (await app.request('/', { headers: { 'x-version': version, 'accept-language': other } })).json()
  expect([await get('1', 'en'), await get('1', 'de')]).toEqual([
    [1, 1],
    [1, 1],
  ])
  expect(await get('2', 'en')).toEqual([2, 2])
})
