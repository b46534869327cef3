import { scratchFolder } from '@turnout/testing'
import { loggedApp } from './adapters.ts'

export const PAGE_LOAD = { accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8' }

const FILES = [
  'index.html',
  'favicon.ico',
  'assets/app.js',
  'guide/index.html',
  'admin/index.html',
  'admin/plan.txt',
]

/** An App whose root holds `public`, in which each file's content is its name, and `more`. */
export function site(more = {}, options = {}) {
  const root = scratchFolder({
    ...Object.fromEntries(FILES.map((name) => [`public/${name}`, name])),
    ...more,
  })
  return { root, ...loggedApp({ root, ...options }) }
}

/** The body of a 200, the target of a redirect, or else the status. */
export async function outcome(request) {
  const reply = await request
  const text = await reply.text()
  if (reply.status === 301) return `to ${reply.headers.get('location')}`
  return reply.status === 200 ? text : reply.status
}

export function requireKey(ctx) {
  if (ctx.getHeader('x-key') !== 'open') ctx.end(401)
}

export const WITH_KEY = { headers: { 'x-key': 'open' } }
