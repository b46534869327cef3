import { App } from 'turnout'
import { expect, test } from 'vitest'
import { api } from './api.ts'

const app = new App({ responses: 'check' }).mount('/api', api)

const addNote = (title: string) => app.request('/api/notes', { method: 'POST', json: { title } })

test('a new note is listed', async () => {
  expect((await addNote('Buy milk')).status).toBe(201)
  const response = await app.request('/api/notes')
  expect(await response.json()).toContainEqual({ id: expect.any(Number), title: 'Buy milk' })
})

test('a note needs a title', async () => {
  expect((await addNote(' ')).status).toBe(422)
})
