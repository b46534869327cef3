import { until } from '@turnout/testing'
import { describe, expect, onTestFinished, test } from 'vitest'
import { deploy, nginxProgram, opensslProgram } from './documented-deployment.ts'
import { redisProgram } from './redis-server.ts'
import { cookiesOf } from './serve.ts'

const host = 'app.example.com'

/** Clients that each set a theme and read it back, over and over, until `stop`. */
function applyLoad(send, readMethod) {
  const load = { failures: [], pids: new Set(), rounds: 0 }
  let isRunning = true
  async function client(name) {
    const headers = { host, ...cookiesOf(await send('/api/theme', { method: 'PUT', body: 'first' })) }
    for (let round = 0; isRunning; round++, load.rounds++) {
      const theme = `${name}-${round}`
      const written = await send('/api/theme', { method: 'PUT', body: theme, headers })
      const read = await send('/api/seen', { method: readMethod, headers })
      const seen = read.ok ? await read.json() : {}
      if (!written.ok || seen.theme !== theme)
        load.failures.push([written.status, read.status, theme, seen.theme])
      load.pids.add(seen.pid)
    }
  }
  const clients = Promise.all(
    [...'abcdefg'].map((name) => client(name).catch((error) => load.failures.push(error))),
  )
  const stop = async () => {
    isRunning = false
    await clients
  }
  onTestFinished(stop)
  const reaches = ({ child }) => until(() => load.failures.length > 0 || load.pids.has(child.pid))
  return Object.assign(load, { stop, reaches })
}

describe.runIf(nginxProgram && opensslProgram && redisProgram)(
  'two processes behind nginx',
  { timeout: 90_000 },
  () => {
    test('share sessions and one rate limit, and see the client as it is', async () => {
      const { from } = await deploy()
      const send = from('127.0.0.7')
      const put = (origin) => send('/api/theme', { method: 'PUT', body: 'dark', headers: { host, origin } })
      expect((await put(`http://${host}`)).status).toBe(403)
      const written = await put(`https://${host}`)
      expect(written.headers.get('set-cookie')).toContain('Secure')
      expect(written.headers.has('strict-transport-security')).toBe(true)

      const claims = {
        'x-forwarded-for': '192.0.2.1',
        'x-forwarded-proto': 'http',
        'x-forwarded-host': 'other.example',
      }
      const look = async () =>
        (await send('/api/seen', { headers: { host, ...claims, ...cookiesOf(written) } })).json()
      const [one, other] = [await look(), await look()]
      expect(one.pid).not.toBe(other.pid)
      for (const seen of [one, other])
        expect(seen).toMatchObject({ ip: '127.0.0.7', url: `https://${host}/api/seen`, theme: 'dark' })

      const burst = await Promise.all(
        Array.from({ length: 30 }, (_, index) =>
          send('/api/scarce', { headers: { 'x-forwarded-for': `192.0.2.${index}` } }),
        ),
      )
      expect(burst.map((reply) => reply.status).sort()).toEqual([
        ...Array(10).fill(200),
        ...Array(20).fill(429),
      ])
      expect((await from('127.0.0.8')('/api/scarce')).status).toBe(200)
    })

    test('restart in turn under load with no failed request, and finish what they had begun', async () => {
      const { from, processes, startProcess, direct } = await deploy()
      const load = applyLoad(from('127.0.0.1'), 'GET')
      for (const index of [0, 1]) {
        await load.reaches(processes[index])
        const held = direct(index)('/api/held', { method: 'POST' })
        await until(() => processes[index].count('holding'))
        await processes[index].stop()
        expect(await (await held).text()).toBe('finished')
        await startProcess(index)
        await load.reaches(processes[index])
      }
      await load.stop()
      expect([load.failures, load.pids.size]).toEqual([[], 4])
    })

    test('lose no POST either, when each is taken out of nginx first', async () => {
      const { from, processes, startProcess, reload } = await deploy()
      const load = applyLoad(from('127.0.0.1'), 'POST')
      for (const index of [0, 1]) {
        await load.reaches(processes[index])
        await reload(index)
        await processes[index].stop()
        await startProcess(index)
        await reload()
        await load.reaches(processes[index])
      }
      await load.stop()
      expect([load.failures, load.pids.size]).toEqual([[], 4])
    })
  },
)
