import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { until, userEnvironment } from '@turnout/testing'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { expect } from 'vitest'

const root = resolve(import.meta.dirname, '../../..')

/** Runs the command of `npm run conduit` on a free port. */
export async function startConduit(settings: { DATABASE_URL: string; JWT_SECRET?: string }) {
  const [program, ...args] = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  ).scripts.conduit.split(' ')
  const env = {
    ...userEnvironment(),
    PORT: '0',
    HOST: '127.0.0.1',
    LOG_LEVEL: 'debug',
    JWT_SECRET: '',
    ...settings,
  }
  const child = spawn(join(root, 'node_modules/.bin', program), args, { cwd: root, env })
  const exited = once(child, 'close')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk
    })
  }
  /** Gives the exit code. */
  async function stop() {
    child.kill()
    return (await exited)[0]
  }
  try {
    const [, url] = await until(() => {
      if (child.exitCode !== null) throw new Error('It has exited.')
      return /Conduit: (\S+)\n/.exec(output)
    }, 55_000)
    const document = await (await fetch(`${url}/docs/openapi.json`)).json()
    return { url, document, stop, output: () => output, as: clientsOf(url, document) }
  } catch (cause) {
    await stop()
    throw new Error(`Conduit did not start:\n${output}`, { cause })
  }
}

/** Sends a request such as 'GET /tags', and gives the reply's members with its `status`. */
export type Client = ReturnType<ReturnType<typeof clientsOf>>

/** Gives a client for a token. Every reply that it gets must fit what the OpenAPI document says of its status. */
function clientsOf(url: string, document) {
  const ajv = addFormats(new Ajv({ strict: false })).addSchema({ components: document.components }, 'api')
  const checks = new Map()
  function expectDocumented(method: string, path: string, status: number, type: string, body: unknown) {
    const fits = (template: string) => new RegExp(`^${template.replace(/{\w+}/g, '[^/]+')}$`).test(path)
    const template = document.paths[path] ? path : Object.keys(document.paths).find(fits)
    const { responses } = document.paths[template][method.toLowerCase()]
    const { content } = responses[status] ?? responses[`${Math.floor(status / 100)}XX`]
    if (body === undefined) return expect(content).toBeUndefined()
    const schema = JSON.stringify(content[type].schema).replaceAll('"#/', '"api#/')
    if (!checks.has(schema)) checks.set(schema, ajv.compile(JSON.parse(schema)))
    checks.get(schema)(body)
    expect(checks.get(schema).errors).toBeNull()
  }

  return (token?: string) => async (request: string, json?: unknown) => {
    const [method, path] = request.split(' ')
    // Older clients name a type even when they send no body.
    const headers = { 'content-type': 'application/json', ...(token && { authorization: `Token ${token}` }) }
    const reply = await fetch(url + path, { method, headers, body: JSON.stringify(json) })
    const body = reply.status === 204 ? undefined : await reply.json()
    const [type] = (reply.headers.get('content-type') ?? '').split(';')
    expectDocumented(method, new URL(reply.url).pathname, reply.status, type, body)
    return { status: reply.status, ...body }
  }
}
