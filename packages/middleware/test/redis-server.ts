import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { tmpdir } from 'node:os'
import { freePort, needProgram, until } from '@turnout/testing'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { onTestFinished } from 'vitest'

export const redisProgram = needProgram('redis-server', 'redis-server')
export const CLIENTS = ['ioredis', 'node-redis'] as const

/** A real, empty Redis on loopback, for the running test. */
export async function startRedis() {
  const port = await freePort()
  const url = `redis://127.0.0.1:${port}`
  let server: ChildProcess

  async function start() {
    let output = ''
    server = spawn(redisProgram, ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''], {
      cwd: tmpdir(),
    })
    server.stdout.on('data', (chunk) => {
      output += chunk
    })
    await until(() => {
      if (server.exitCode !== null) throw new Error(`Redis did not start:\n${output}`)
      return output.includes('Ready to accept connections')
    })
  }

  async function kill() {
    if (server.exitCode !== null || server.signalCode !== null) return
    server.kill('SIGKILL')
    await once(server, 'exit')
  }

  /** A client with its library's default settings. */
  async function connect(make: (typeof CLIENTS)[number] = 'ioredis', options = {}) {
    const client =
      make === 'ioredis' ? new Redis(url, { lazyConnect: true, ...options }) : createClient({ url })
    client.on('error', () => {})
    await client.connect()
    onTestFinished(() => (make === 'ioredis' ? client.disconnect() : client.destroy()))
    return client
  }

  onTestFinished(kill)
  await start()
  return {
    url,
    start,
    kill,
    connect,
    freeze: () => server.kill('SIGSTOP'),
    thaw: () => server.kill('SIGCONT'),
  }
}
