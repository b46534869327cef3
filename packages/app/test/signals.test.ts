import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { Agent, get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { scratchFolder, until } from '@turnout/testing'
import { describe, expect, onTestFinished, test } from 'vitest'
import { enginePath, hasBinary } from '../../uws/test/engine.ts'

const LISTENERS = {
  'node:http': 'const listen = (app, options) => app.listen(options)',
  'uWebSockets.js': `
    import { listen as listenOn } from 'turnout/uws'
    import uws from ${JSON.stringify(enginePath)}
    const listen = (app, options) => listenOn(app, uws, options)`,
}

/** Runs two apps with one log file in a process of their own, from the built package. */
async function start(server, listenOptions = {}) {
  const log = join(scratchFolder(), 'app.log')
  const program = `
    import { setTimeout as sleep } from 'node:timers/promises'
    import { App, Logger } from 'turnout'
    ${LISTENERS[server]}
    const logger = new Logger({ file: ${JSON.stringify(log)} })
    const urls = []
    for (const name of ['first', 'second']) {
      const app = new App({ logger }).onClose(() => logger.info('closed ' + name))
      app.get('/', (ctx) => ctx.log.info('accepted'), () => sleep(Math.random() * 20, 'ok'))
      urls.push((await listen(app, { port: 0, host: '127.0.0.1', ...${JSON.stringify(listenOptions)} })).url)
    }
    setInterval(() => {}, 1000)
    console.log(urls[0])`
  const child = spawn(process.execPath, ['--input-type=module', '-e', program], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  const url = String((await once(child.stdout, 'data'))[0]).trim()
  return { child, url, exited: once(child, 'exit'), log: () => readFileSync(log, 'utf8') }
}

describe.each(hasBinary ? Object.keys(LISTENERS) : ['node:http'])('On %s', (server) => {
  test.each(['SIGTERM', 'SIGINT'])(
    '%s under load answers every accepted request, closes every app and exits',
    async (signal) => {
      const { child, url, exited, log } = await start(server)
      const agent = new Agent({ keepAlive: true })
      let answered = 0
      const loop = async () => {
        for (;;) {
          const [reply] = await once(get(url, { agent }), 'response')
          if ((await text(reply)) === 'ok') answered++
        }
      }
      const clients = Promise.allSettled(Array.from({ length: 20 }, loop))
      await until(() => answered > 100)
      child.kill(signal)
      expect(await exited).toEqual([0, null])
      await clients
      expect(log().match(/accepted/g)).toHaveLength(answered)
      expect(
        log()
          .match(/closed \w+/g)
          .sort(),
      ).toEqual(['closed first', 'closed second'])
    },
  )

  test('signals: false leaves signals alone', async () => {
    const { child, exited } = await start(server, { signals: false })
    child.kill('SIGTERM')
    expect(await exited).toEqual([null, 'SIGTERM'])
  })
})
