import { showAccountForm } from './account.ts'
import { api, report } from './api.ts'
import { showNotes } from './notes.ts'

if (location.pathname === '/sign-up' || location.pathname === '/sign-in') {
  showAccountForm(location.pathname === '/sign-up')
} else {
  const { data: user, error, response } = await api.GET('/api/me')
  if (user) await showNotes(user)
  else if (response.status === 401) location.replace('/sign-in')
  else report(error)
}
