import createClient from 'openapi-fetch'
import type { paths } from './api-types.ts'

// Its paths, bodies and answers are typed from the server's routes.
const api = createClient<paths>()

const form = document.querySelector('form') as HTMLFormElement
const input = document.querySelector('input') as HTMLInputElement
const message = document.querySelector('output') as HTMLOutputElement
const list = document.querySelector('ul') as HTMLUListElement

function show(note: { title: string }) {
  list.appendChild(document.createElement('li')).textContent = note.title
}

form.addEventListener('submit', async (event) => {
  event.preventDefault()
  const { data, error } = await api.POST('/api/notes', { body: { title: input.value } })
  message.value = error?.errors?.[0].message ?? error?.title ?? ''
  if (!data) return
  show(data)
  form.reset()
})

const { data: notes, error } = await api.GET('/api/notes')
message.value = error?.title ?? ''
notes?.forEach(show)
