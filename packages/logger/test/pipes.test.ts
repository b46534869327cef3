import { constants, openSync } from 'node:fs'
import { Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { until } from '@turnout/testing'
import { describe, test } from 'vitest'
import { parseLines, upTo, usePrograms } from './programs.ts'

const { start, run, newFifo } = usePrograms()

/** About a kilobyte a record. */
const burst = (count) => `const logger = new Logger()
  for (let n = 0; n < ${count}; n++) logger.info('x'.repeat(1000), { n });`

async function readSlowly(stream, pauseMs) {
  let text = ''
  for await (const chunk of stream) {
    text += chunk
    await sleep(pauseMs)
  }
  return parseLines(text)
}

// Concurrent, because a stall takes three seconds to show.
describe.concurrent.each(['socket', 'pipe'])('stderr as a %s', (kind) => {
  test.for([
    ['a natural end', '', 0],
    ['process.exit', 'process.exit(2)', 2],
  ])('loses nothing to a slow reader at %s', async ([, ending, code], { expect }) => {
    const { stderr, exited } = start(
      `${burst(2000)} process.on('exit', () => logger.info('bye', { n: 2000 }));${ending}`,
      { kind },
    )
    expect((await readSlowly(stderr, 20)).map(({ n }) => n)).toEqual(upTo(2001))
    expect(await exited).toBe(code)
  })

  test('loses nothing to a slow reader at an uncaught exception', async ({ expect }) => {
    const { stderr } = await run(`${burst(2000)} throw new Error('Boom')`, { kind })
    const records = stderr.split('\n').filter((line) => line.startsWith('{"time"'))
    expect(records.map((line) => JSON.parse(line).n)).toEqual(upTo(2000))
  })

  test('loses nothing of a burst that is larger than its buffer', async ({ expect }) => {
    const { stderr } = start(burst(20_000), { kind })
    expect((await readSlowly(stderr, 1)).map(({ n }) => n)).toEqual(upTo(20_000))
  })

  test('gives up on a stalled reader at exit, and counts the loss', async ({ expect }) => {
    const program = start(`${burst(2000)} process.on('exit', () => console.log(logger.dropped))`, { kind })
    expect(await program.exited).toBe(0)
    await program.closed
    const received = await readSlowly(program.stderr, 0)
    expect(Number(program.stdout)).toBeGreaterThan(0)
    expect(received.map(({ n }) => n)).toEqual(upTo(2000 - Number(program.stdout)))
  })

  test('keeps a bounded buffer for a stalled reader, and tells it later what it missed', async ({
    expect,
  }) => {
    const program = start(
      `${burst(25_000)} await logger.flush(); console.log(logger.dropped); process.stdin.resume()`,
      { kind },
    )
    const dropped = Number(await until(() => program.stdout))
    let text = ''
    const reading = program.stderr.forEach((chunk) => {
      text += chunk
    })
    await until(() => text.slice(-100).includes('"dropped"'))
    program.child.stdin.end()
    await reading
    const records = parseLines(text)
    expect(records.pop()).toMatchObject({ level: 'warn', dropped })
    expect(records.map(({ n }) => n)).toEqual(upTo(25_000 - dropped))
    expect(text.length).toBeLessThan(17 * 1024 * 1024)
  })

  test('goes on answering requests after its reader has left', async ({ expect }) => {
    const program = start(
      `import { createServer } from 'node:http'
      const logger = new Logger()
      const server = createServer((_, response) => { logger.info('asked'); response.end(String(logger.dropped)) })
      server.listen(0, '127.0.0.1', () => console.log(server.address().port))
      process.stdin.resume().on('end', () => process.exit())`,
      { kind },
    )
    const port = Number(await until(() => program.stdout))
    const ask = async () => (await fetch(`http://127.0.0.1:${port}`)).text()
    expect(await ask()).toBe('0')
    await new Promise((resolve) => program.stderr.destroy().once('close', resolve))
    expect([await ask(), await ask(), await ask()]).toEqual(['1', '2', '3'])
    program.child.stdin.end()
    expect(await program.exited).toBe(0)
  })
})

describe.concurrent('other outputs', () => {
  test.for(['{ stream: process.stdout }', "{ file: '/dev/stdout' }"])(
    '%s loses nothing at process.exit',
    async (options, { expect }) => {
      const { stdout, stderr } = await run(`${burst(2000).replace('()', `(${options})`)} process.exit()`)
      expect(parseLines(stdout).map(({ n }) => n)).toEqual(upTo(2000))
      expect(stderr).toBe('')
    },
  )

  test.runIf(process.platform === 'linux')(
    'a pipe that a child process has shared still cannot hang the logger',
    async ({ expect }) => {
      const { exited } = start(
        `import { spawnSync } from 'node:child_process'
      new Logger().info('first'); spawnSync('true', { stdio: 'inherit' }); ${burst(2000)}`,
        { kind: 'pipe' },
      )
      expect(await exited).toBe(0)
    },
  )

  test('a named pipe with a slow reader loses nothing', async ({ expect }) => {
    const file = newFifo()
    // Open for writing too, so that it does not end before the program has opened it.
    const reader = new Socket({
      fd: openSync(file, constants.O_RDWR | constants.O_NONBLOCK),
      writable: false,
    })
    const { exited } = start(`${burst(500).replace('()', '({ file })')} process.exit()`, { file })
    let text = ''
    for await (const chunk of reader) {
      text += chunk
      if (text.endsWith('"n":499}\n')) break
      await sleep(20)
    }
    expect(parseLines(text).map(({ n }) => n)).toEqual(upTo(500))
    expect(await exited).toBe(0)
  })

  test('a named pipe with no reader is not waited for', async ({ expect }) => {
    const { stderr } = await run(`new Logger({ file }).info('one')`, { file: newFifo() })
    expect(parseLines(stderr)).toMatchObject([{ level: 'warn' }, { message: 'one' }])
  })

  test('a stalled stream gets a bounded buffer, and later a count', async ({ expect }) => {
    const { stdout } = await run(`import { Writable } from 'node:stream'
      let release, last, count = 0
      const stream = new Writable({ write(line, _, done) { last = line; count++; release ? done() : (release = done) } })
      const logger = new Logger({ stream })
      logger.info('first')
      await logger.flush()
      for (let n = 1; n < 20_000; n++) logger.info('x'.repeat(1000))
      const waiting = stream.writableLength
      release()
      await logger.flush()
      console.log(JSON.stringify({ waiting, count, dropped: logger.dropped, last: JSON.parse(last) }))`)
    const { waiting, count, dropped, last } = JSON.parse(stdout)
    expect(waiting).toBeLessThan(17 * 1024 * 1024)
    expect(count - 1 + dropped).toBe(20_000)
    expect(last).toMatchObject({ level: 'warn', dropped })
  })

  test('the default is info and up, as JSON, on stderr', async ({ expect }) => {
    const { stdout, stderr } = await run(
      `const logger = new Logger(); logger.debug('no'); logger.info('yes')`,
    )
    expect(stdout).toBe('')
    expect(parseLines(stderr)).toMatchObject([{ level: 'info', message: 'yes' }])
  })
})
