import { randomBytes } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Setup } from './brief.ts'
import { ORIGIN, TOKEN } from './stack.ts'

export interface Work {
  readonly name: string
  readonly title: string
  readonly setup: Setup
  readonly path: string
  readonly status?: number
  readonly headers?: Record<string, string>
  readonly body?: string
  /** The server that is measured against each of `peers`. */
  readonly subject?: string
  readonly peers: readonly string[]
}

const FRAMEWORKS = ['fastify', 'hono', 'h3', 'express']
const FILE_SERVERS = ['sirv', ...FRAMEWORKS]
const ON_BUN = { subject: 'turnout-bun', peers: ['hono-bun', 'elysia-bun'] }
const ON_UWS = { subject: 'turnout-uws', peers: ['bare', 'elysia-bun', 'bare-uws'] }

const GET = { setup: 'api', path: '/users/42' } as const
const POST = {
  setup: 'api',
  path: '/notes',
  headers: { 'content-type': 'application/json' },
  body: '{"title":"Buy milk","done":false,"tags":["home","today"]}',
} as const

const STACK = {
  setup: 'stack',
  headers: { origin: ORIGIN, authorization: `Bearer ${TOKEN}` },
  subject: 'turnout-stack',
  peers: ['fastify-stack', 'hono-stack'],
} as const

export const WORKS: readonly Work[] = [
  { name: 'control', title: 'Control: bare node:http', ...GET, subject: 'bare', peers: ['bare'] },
  { name: 'stack-row', title: 'The stack: GET one row', ...STACK, path: '/notes/7' },
  { name: 'stack-rows', title: 'The stack: GET 50 rows', ...STACK, path: '/notes?page=2' },
  {
    name: 'stack-post',
    title: 'The stack: POST',
    ...STACK,
    path: '/notes',
    headers: { ...STACK.headers, ...POST.headers },
    body: '{"title":"Buy milk","done":false,"tags":["home","today"],"n":3}',
  },
  { name: 'get', title: 'JSON GET with a param', ...GET, peers: ['bare', ...FRAMEWORKS] },
  { name: 'post', title: 'Small JSON POST', ...POST, peers: ['bare', ...FRAMEWORKS] },
  { name: 'validated', title: 'Validated POST', ...POST, setup: 'validated', peers: ['fastify', 'hono'] },
  {
    name: 'guarded',
    title: 'GET behind three middleware',
    setup: 'api',
    path: '/guarded/42',
    headers: { authorization: 'Bearer token' },
    peers: FRAMEWORKS,
  },
  { name: '404', title: '404', setup: 'api', path: '/api/nothing', status: 404, peers: FRAMEWORKS },
  { name: 'file', title: '30 kB file', setup: 'files', path: '/main.js', peers: FILE_SERVERS },
  {
    name: '304',
    title: 'The file as a 304',
    setup: 'revalidated',
    path: '/main.js',
    status: 304,
    peers: FILE_SERVERS,
  },
  {
    name: 'shell',
    title: 'SPA shell',
    setup: 'files',
    path: '/notes/7',
    headers: { accept: 'text/html' },
    peers: FILE_SERVERS,
  },
  { name: 'upload', title: '100 MB upload', setup: 'upload', path: '/upload', peers: ['busboy'] },
  { name: 'bun-get', title: 'GET on Bun', ...GET, ...ON_BUN },
  { name: 'bun-post', title: 'POST on Bun', ...POST, ...ON_BUN },
  { name: 'uws-get', title: 'GET on uWebSockets.js', ...GET, ...ON_UWS },
  { name: 'uws-post', title: 'POST on uWebSockets.js', ...POST, ...ON_UWS },
]

export function writeFiles(folder: string, { setup }: Work): void {
  writeFileSync(join(folder, 'main.js'), `// ${randomBytes(15_000).toString('hex')}`.slice(0, 30_000))
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><title>Notes</title><script src="/main.js"></script>',
  )
  if (setup === 'upload') writeFileSync(join(folder, 'upload.bin'), randomBytes(100e6))
}
