import { api, report } from './api.ts'

const page = document.querySelector('#account') as HTMLElement
const form = page.querySelector('form') as HTMLFormElement
const email = page.querySelector('#email') as HTMLInputElement
const password = page.querySelector('#password') as HTMLInputElement
const link = page.querySelector('a') as HTMLAnchorElement

/** The page for signing in, or for signing up if `isNew`. */
export function showAccountForm(isNew: boolean) {
  for (const part of page.querySelectorAll('h1, button')) part.textContent = isNew ? 'Sign up' : 'Sign in'
  password.autocomplete = isNew ? 'new-password' : 'current-password'
  if (isNew) Object.assign(link, { href: '/sign-in', textContent: 'I have an account' })
  page.hidden = false

  form.addEventListener('submit', async (event) => {
    event.preventDefault()
    const body = { email: email.value, password: password.value }
    const { data, error } = isNew
      ? await api.POST('/api/sign-up', { body })
      : await api.POST('/api/sign-in', { body })
    report(error)
    if (data) location.assign('/')
  })
}
