import { api, report } from './api.ts'

const page = document.querySelector('#notes') as HTMLElement
const form = page.querySelector('form') as HTMLFormElement
const title = page.querySelector('#title') as HTMLInputElement
const list = page.querySelector('ul') as HTMLUListElement

function show(note: { id: number; title: string }) {
  list.appendChild(document.createElement('li')).textContent = note.title
}

export async function showNotes(user: { email: string }) {
  const { data: notes, error } = await api.GET('/api/notes')
  report(error)
  notes?.forEach(show)
  page.querySelector('#user')?.append(user.email)
  page.hidden = false
}

form.addEventListener('submit', async (event) => {
  event.preventDefault()
  const { data, error } = await api.POST('/api/notes', { body: { title: title.value } })
  report(error)
  if (!data) return
  show(data)
  form.reset()
})

page.querySelector('#sign-out')?.addEventListener('click', async () => {
  const { error, response } = await api.POST('/api/sign-out')
  report(error)
  if (response.ok) location.assign('/sign-in')
})
