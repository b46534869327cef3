import { execFile } from 'node:child_process'
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { createClient as generateHeyApi } from '@hey-api/openapi-ts'
import createClient from 'openapi-fetch'
import openapiTS, { astToString } from 'openapi-typescript'
import { generateApi } from 'swagger-typescript-api'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { openapi } from '../src/index.ts'
import { about } from './documents.ts'
import { petstore } from './petstore.ts'

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 })

const rex = {
  id: 1,
  name: 'Rex',
  category: { name: 'Dogs' },
  photoUrls: [],
  tags: [{ name: 'a b' }],
  status: 'available',
}
const sold = { ...rex, name: 'Réx & co', status: 'sold' }
const order = { id: 7, petId: 1, quantity: 2, shipDate: '2026-03-01T10:00:00.000Z', complete: false }
const ann = { username: 'ann lee', email: 'ann@example.com' }
const newAnn = { ...ann, password: 'p&ss=+' }
const search = { filter: { name: 'Rex', maxId: 5 }, ids: [1], sold: true }
const path = { petId: 1 }
const photos = [new File(['abc'], 'a.png'), new File(['de'], 'b.png')]

/** An operation, what it is sent, its status, and its data. They run in order. */
const CALLS = [
  ['addPet', { body: rex }, 201, rex],
  ['addPet', { body: { ...rex, id: 'one' } }, 422, { errors: [{ in: 'body', path: ['id'] }] }],
  ['updatePet', { body: rex }, 200, rex],
  ['findPetsByStatus', { query: {} }, 200, [rex]],
  ['findPetsByStatus', { query: { status: 'sold' } }, 200, []],
  ['findPetsByTags', { query: { tags: ['a b'] } }, 200, [rex]],
  ['findPetsByTags', { query: { tags: ['x', 'a b'] } }, 200, [rex]],
  ['getPetById', { path }, 200, rex],
  ['getPetById', { path: { petId: 2 } }, 404, { detail: 'There is none.' }],
  ['getPetName', { path }, 200, 'Rex'],
  ['followArrivals', {}, 200, [rex]],
  ['searchPets', { query: search }, 200, search],
  ['updatePetWithForm', { path, query: { name: sold.name, status: 'sold' } }, 200, sold],
  [
    'uploadFile',
    { path, query: { additionalMetadata: 'x' }, body: photos[0] },
    200,
    { message: 'x', sizes: [3] },
  ],
  [
    'uploadPhotos',
    { path, body: { caption: '007', copies: 2, framed: false, photos } },
    200,
    { message: '{"caption":"007","copies":2,"framed":false}', sizes: [3, 2] },
  ],
  ['getInventory', {}, 200, { available: 0, pending: 0, sold: 1 }],
  ['placeOrder', { body: order }, 200, order],
  ['placeOrderByForm', { body: order }, 200, order],
  ['getOrderById', { path: { orderId: 7 } }, 200, order],
  ['deleteOrder', { path: { orderId: 7 } }, 204],
  ['createUser', { body: newAnn }, 200, ann],
  ['createUsersWithListInput', { body: [newAnn] }, 200, [ann]],
  ['loginUser', { query: { username: ann.username, password: newAnn.password } }, 200, 'open-sesame'],
  ['getUserByName', { path: { username: ann.username } }, 200, ann],
  ['updateUser', { path: { username: ann.username }, body: newAnn }, 200, ann],
  ['logoutUser', {}, 204],
  ['deleteUser', { path: { username: ann.username } }, 204],
  ['deletePet', { path, headers: { api_key: 'key', 'x-copies': 2 } }, 204],
]

/** Compiles only if the generated types say what the schemas do. */
const TYPED_USE = `
import type { operations } from './paths.ts'
import type { FollowArrivalsResponse, SearchPetsData } from './hey/types.gen.ts'
import type { Api, Pet } from './Api.ts'
type Arrival = operations['followArrivals']['responses'][200]['content']['text/event-stream']
export const names: string[] = ([] as (Arrival | FollowArrivalsResponse | Pet)[]).map((pet) => pet.name)
export const query: SearchPetsData['query'] & operations['searchPets']['parameters']['query'] = { filter: { maxId: 1 } }
export const read = async (api: Api<never>): Promise<Pet[]> => (await api.pet.findPetsByTags({ tags: ['a'] })).data
// @ts-expect-error
export const wrong: Arrival['id'] = 'one'
`

let folder: string
let document: Awaited<ReturnType<typeof openapi>>

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'turnout-petstore-'))
  document = await openapi(petstore(), about)
  const input = join(folder, 'openapi.json')
  await writeFile(input, JSON.stringify(document))
  const types = await openapiTS(JSON.stringify(document), { defaultNonNullable: false })
  await writeFile(join(folder, 'paths.ts'), astToString(types))
  await generateHeyApi({ input, output: join(folder, 'hey'), logs: { level: 'silent', file: false } })
  // Its client for fetch cannot send nested queries, bytes or lists of files.
  await symlink(join(import.meta.dirname, '../node_modules'), join(folder, 'node_modules'))
  await generateApi({ httpClientType: 'axios', input, output: folder, fileName: 'Api.ts', silent: true })
  return () => rm(folder, { recursive: true, force: true })
})

function operationOf(id) {
  for (const [template, item] of Object.entries(document.paths))
    for (const [method, operation] of Object.entries(item))
      if (operation.operationId === id) return { template, method, ...operation }
}

const eventsIn = (text) => Array.from(text.matchAll(/^data: (.*)/gm), ([, data]) => JSON.parse(data))
const typeOf = (content = {}) => Object.keys(content)[0]

function formOf(fields) {
  const form = new FormData()
  for (const [name, all] of Object.entries(fields)) for (const value of [all].flat()) form.append(name, value)
  return form
}

/** Each gives a function that makes a call as that generator's manual says to, and gives its status and data. */
const CLIENTS = {
  async 'openapi-typescript'(baseUrl) {
    const client = createClient({ baseUrl, headers: { authorization: 'Bearer open-sesame' } })
    return async (id, { path, query, headers, body }) => {
      const { template, method, requestBody, responses } = operationOf(id)
      // It has types only, so at run time it must be told of whatever is not JSON.
      const sending = {
        'multipart/form-data': { bodySerializer: formOf },
        'application/octet-stream': {
          bodySerializer: (file) => file,
          headers: { 'content-type': 'application/octet-stream' },
        },
        'application/x-www-form-urlencoded': {
          headers: { 'content-type': 'application/x-www-form-urlencoded' },
        },
      }[typeOf(requestBody?.content)]
      const parseAs = ['getPetName', 'followArrivals'].includes(id) ? 'text' : 'json'
      const params = { path, query, header: headers }
      const { response, data, error } = await client.request(method, template, {
        params,
        body,
        parseAs,
        ...sending,
      })
      return [
        response.status,
        error ?? (typeOf(responses[200]?.content) === 'text/event-stream' ? eventsIn(data) : data),
      ]
    }
  },
  async '@hey-api/openapi-ts'(baseUrl) {
    const sdk = await import(join(folder, 'hey/sdk.gen.ts'))
    const { client } = await import(join(folder, 'hey/client.gen.ts'))
    client.setConfig({ baseUrl, auth: 'open-sesame' })
    return async (id, sent) => {
      const { response, data, error, stream } = await sdk[id](sent)
      if (!stream) return [response.status, error ?? data]
      const events = []
      for await (const event of stream) events.push(event)
      return [200, events]
    }
  },
  async 'swagger-typescript-api'(baseUrl) {
    const { Api } = await import(join(folder, 'Api.ts'))
    const securityWorker = () => ({ headers: { authorization: 'Bearer open-sesame' } })
    const api = new Api({ baseURL: baseUrl, securityWorker, validateStatus: null, proxy: false })
    return async (id, { path = {}, query, headers, body }) => {
      const call = api[operationOf(id).template.split('/')[1]][id]
      const given = [...Object.values(path), query, body, { headers }].filter((it) => it !== undefined)
      const { status, data } = await call(...given)
      return [status, id === 'followArrivals' ? eventsIn(data) : data]
    }
  },
}

test('the calls cover every operation, and each schema is one component', () => {
  const ids = Object.values(document.paths).flatMap((item) => Object.values(item).map((it) => it.operationId))
  expect(new Set(CALLS.map(([id]) => id))).toEqual(new Set(ids))
  expect(Object.keys(document.components.schemas).sort().join(' ')).toBe(
    'Category NewUser Order Pet Problem Receipt Tag User ValidationProblem',
  )
})

test.each(Object.entries(CLIENTS))('every call gets through the client of %s', async (_, connect) => {
  const app = petstore()
  onTestFinished(() => app.close())
  const { url } = await app.listen({ port: 0, host: '127.0.0.1', signals: false })
  const call = await connect(new URL(url).origin)
  for (const [id, sent, status, wanted] of CALLS) {
    const [gotStatus, data] = await call(id, sent)
    expect.soft(gotStatus, id).toBe(status)
    if (status >= 400) expect.soft(data, id).toMatchObject(wanted)
    else if (wanted) expect.soft(data, id).toEqual(wanted)
  }
})

test('the generated clients compile, and have the types of the schemas', async () => {
  await writeFile(join(folder, 'use.ts'), TYPED_USE)
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'preserve',
    target: 'es2023',
    allowImportingTsExtensions: true,
    types: [],
    skipLibCheck: true,
  }
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const tsc = join(import.meta.dirname, '../../../node_modules/.bin/tsc')
  const { stdout } = await promisify(execFile)(tsc, [], { cwd: folder }).catch((failure) => failure)
  expect(stdout).toBe('')
})
