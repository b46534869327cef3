import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { scratchFolder } from '@turnout/testing'
import { expect, test } from 'vitest'
import { App } from '../src/index.ts'
import { describeServers, loggedApp, node, rawRequest } from './adapters.ts'

const ask = async (socketPath, headers = {}) =>
  text((await once(get({ socketPath, headers, agent: false }), 'response'))[0])

describeServers('A Unix socket', ({ serve }) => {
  const greeter = () => new App({ trustProxy: 'loopback' }).get('/', (ctx) => `Hello, ${ctx.ip}`)

  test('is served when port is a path, and removed at close', async () => {
    const path = join(scratchFolder(), 'app.sock')
    const app = greeter()
    const { url, port } = await serve(app, { port: path })
    expect([url, port, await ask(path)]).toEqual([`http://unix:${path}`, 0, 'Hello, 127.0.0.1'])
    expect(await ask(path, { 'x-forwarded-for': '192.0.2.7' })).toBe('Hello, 192.0.2.7')
    await app.close()
    expect(existsSync(path)).toBe(false)
  })

  test('that a crashed server left behind is taken over', async () => {
    const path = join(scratchFolder(), 'app.sock')
    const crash = `require('node:net').createServer().listen(process.argv[1], () => process.kill(process.pid, 'SIGKILL'))`
    expect(() => execFileSync('node', ['-e', crash, path])).toThrow()
    expect(existsSync(path)).toBe(true)
    await serve(greeter(), { port: path })
    expect(await ask(path)).toBe('Hello, 127.0.0.1')
  })

  test('that is in use, or any other file, is left alone', async () => {
    const folder = scratchFolder({ 'notes.txt': 'mine' })
    const path = join(folder, 'app.sock')
    await serve(greeter(), { port: path })
    await expect(serve(new App(), { port: path })).rejects.toThrow(`${path} is in use`)
    await expect(serve(new App(), { port: join(folder, 'notes.txt') })).rejects.toThrow('is not a socket')
    expect([await ask(path), readFileSync(join(folder, 'notes.txt'), 'utf8')]).toEqual([
      'Hello, 127.0.0.1',
      'mine',
    ])
  })

  test('that cannot be made is refused with the cause', async () => {
    const folder = scratchFolder()
    await expect(serve(new App(), { port: join(folder, 'none/app.sock') })).rejects.toThrow('folder')
    await expect(serve(new App(), { port: join(folder, 'a'.repeat(110)) })).rejects.toThrow('too long')
    for (const port of ['80a', 'tcp://10.0.0.1:80', '8080/tcp'])
      await expect(serve(new App(), { port })).rejects.toThrow("'port'")
  })
})

test('the workers of a cluster share a Unix socket', () => {
  const script = `
    import cluster from 'node:cluster'
    import { once } from 'node:events'
    if (cluster.isPrimary) {
      for (const _ of [1, 2]) console.log((await once(cluster.fork(), 'message'))[0])
      cluster.disconnect()
    } else {
      const { App } = await import('${new URL('../../../dist/index.js', import.meta.url)}')
      process.send(await new App().listen({ port: './app.sock', signals: false }).then(({ url }) => url, String))
    }`
  const cwd = scratchFolder({ 'cluster.mjs': script })
  const output = execFileSync(process.execPath, ['cluster.mjs'], { cwd, encoding: 'utf8', timeout: 25_000 })
  expect(output).toBe('http://unix:./app.sock\n'.repeat(2))
})

function withMethods() {
  const { app, records } = loggedApp()
  for (const method of ['CONNECT', 'FOO', 'PURGE', 'GET']) app.route(method, '/thing', () => 'reached')
  const warned = () => records.map(({ message }) => message.split(' ')[0])
  return { app: app.any('/any', () => 'any'), records, warned }
}

describeServers('A route whose method the server cannot deliver', ({ serve }) => {
  test('is named in a warning at start-up, and no other is', async () => {
    const { app, records, warned } = withMethods()
    const { port } = await serve(app)
    for (const method of ['FOO', 'PURGE', 'GET']) {
      const isReached = (await rawRequest(port, `${method} /thing`)).body === 'reached'
      expect([method, warned().includes(method)]).toEqual([method, !isReached])
    }
    expect(records[0]).toMatchObject({ level: 'warn', message: expect.stringContaining('CONNECT /thing') })
  })
})

test('HTTP/2 delivers every method but CONNECT', async () => {
  const { app, warned } = withMethods()
  await node.serve(app, { http2: true })
  expect(warned()).toEqual(['CONNECT'])
})
