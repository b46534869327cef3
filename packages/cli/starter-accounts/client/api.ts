import createClient from 'openapi-fetch'
import type { paths } from './api-types.ts'

// Its paths, bodies and answers are typed from the server's routes.
export const api = createClient<paths>()

interface Problem {
  title?: string
  detail?: string
  errors?: { message: string }[]
}

/** Shows why a request was refused, or clears the last reason. */
export function report(problem?: Problem) {
  const message = document.querySelector('output') as HTMLOutputElement
  message.value = problem?.errors?.[0].message ?? problem?.detail ?? problem?.title ?? ''
}
