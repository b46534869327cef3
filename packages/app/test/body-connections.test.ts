import { once } from 'node:events'
import { connect } from 'node:http2'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { until } from '@turnout/testing'
import { describe, expect, onTestFinished, test } from 'vitest'
import { file, form, JSON_TYPE, MULTIPART, refusalOf } from '../../context/test/body-samples.ts'
import { describeServers, loggedApp, node, rawConnection } from './adapters.ts'

const head = (path, ...lines) => [`POST ${path} HTTP/1.1`, 'Host: localhost', ...lines, '', ''].join('\r\n')

const READERS = {
  body: (ctx) => ctx.getBody(),
  raw: (ctx) => ctx.getRawBody(),
  stream: (ctx) => text(ctx.getBodyStream()),
}

/** An app with a route for each reader, which notes how each read ends. */
function readingApp(limits = {}) {
  const { app, records } = loggedApp({ limits })
  const reads = []
  app.get('/', () => 'still here')
  app.post('/:reader', async (ctx) => {
    const reading = READERS[ctx.getParam('reader')](ctx)
    reads.push(refusalOf(reading))
    await reading
  })
  return { app, reads, errors: () => records.filter(({ level }) => level === 'error') }
}

describeServers('a body on the wire', ({ serve }) => {
  test.each([
    ['a stated length', 'Content-Length: 5000000', ''],
    ['chunks', 'Transfer-Encoding: chunked', '4c4b40\r\n'],
  ])(
    'a client that sends 5 MB past the limit with %s, and only then reads, gets its 413',
    async (_, framing, start) => {
      const { port } = await serve(readingApp({ body: 100_000 }).app)
      const { socket, received, closed } = await rawConnection(port)
      socket.pause().write(head('/body', framing) + start)
      const error = await new Promise((resolve) => socket.write(Buffer.alloc(5_000_000), resolve))
      expect(error).toBeFalsy()
      socket.resume().write(start && '\r\n0\r\n\r\n')
      await closed
      expect(received()).toMatch(/^HTTP\/1.1 413 .*connection: close.*limits\.body/is)
    },
  )

  test('a client that never stops sending is cut off after its 413', async () => {
    const { port } = await serve(readingApp({ body: 100 }).app)
    const { socket, received, closed } = await rawConnection(port)
    socket.write(head('/body', 'Content-Length: 1000000000'))
    const timer = setInterval(() => socket.write('more'), 50)
    await closed.finally(() => clearInterval(timer))
    expect(received()).toMatch(/^HTTP\/1.1 413/)
  })

  test.each([JSON_TYPE, MULTIPART])(
    'Expect: 100-continue is granted only within the limit: %s',
    async (type) => {
      const { port } = await serve(readingApp({ body: 100, uploadSize: 100 }).app)
      for (const [length, status] of [
        [101, 413],
        [100, 100],
      ]) {
        const { socket, received } = await rawConnection(port)
        socket.write(
          head('/body', 'Expect: 100-continue', `Content-Type: ${type}`, `Content-Length: ${length}`),
        )
        expect(await until(received)).toMatch(RegExp(`^HTTP/1.1 ${status} `))
      }
    },
  )

  test('the connection is still usable after a small body was refused halfway', async () => {
    const { port } = await serve(readingApp({ fileSize: 100 }).app)
    const { socket, received } = await rawConnection(port)
    const bytes = form(file('a', 'x'.repeat(64_000)))
    socket.write(head('/body', `Content-Type: ${MULTIPART}`, `Content-Length: ${bytes.length}`))
    socket.write(bytes.subarray(0, 1000))
    await until(() => received().includes('limits.fileSize'))
    socket.write(bytes.subarray(1000, -10))
    await new Promise((resolve) => setTimeout(resolve, 50))
    socket.write(bytes.subarray(-10))
    socket.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n')
    expect(await until(() => /still here/.exec(received()))).toHaveLength(1)
  })

  test.each([
    ['body', `Content-Type: ${JSON_TYPE}`, '123'],
    ['body', `Content-Type: ${MULTIPART}`, form(file('a', 'x'))],
    ['body', `Content-Type: ${MULTIPART}`, ''],
    ['raw', 'Content-Encoding: gzip', gzipSync('abc').subarray(0, 12)],
    ['raw', 'Accept: */*', ''],
    ['stream', 'Accept: */*', 'abc'],
  ])(
    'a read rejects, and logs no error, when the client leaves: %s, %s (%#)',
    async (reader, header, start) => {
      const { app, reads, errors } = readingApp()
      const { socket } = await rawConnection((await serve(app)).port)
      socket.write(head(`/${reader}`, header, 'Content-Length: 1000'))
      socket.write(start)
      await until(() => reads.length)
      socket.destroy()
      expect(await reads[0]).toBe('400 The request ended before its body was read')
      await app.close()
      expect(errors()).toEqual([])
    },
  )

  test.each(['getBody', 'getFiles'])('%s rejects if the client left before it was called', async (reader) => {
    const { app } = loggedApp()
    const stages = []
    app.post('/', async (ctx) => {
      stages.push('began')
      await once(ctx.signal, 'abort')
      stages.push(await refusalOf(ctx[reader]()))
    })
    const { socket } = await rawConnection((await serve(app)).port)
    socket.write(
      head('/', `Content-Type: ${reader === 'getBody' ? JSON_TYPE : MULTIPART}`, 'Content-Length: 9'),
    )
    await until(() => stages.length)
    socket.destroy()
    expect(await until(() => stages[1])).toMatch(/^400 The request ended/)
  })

  test('a body first asked for after the reply is an error, not a part of it', async () => {
    const { app } = loggedApp()
    const reads = []
    app.post(
      '/',
      { after: (ctx) => void reads.push(ctx.getText().catch((error) => error)) },
      () => 'answered',
    )
    const { socket } = await rawConnection((await serve(app)).port)
    socket.write(`${head('/', 'Content-Length: 6')}abc`)
    await until(() => reads.length)
    socket.write('def')
    expect(String(await reads[0])).toContain('before answering')
  })
})

describe('a body over HTTP/2', () => {
  async function open(limits, headers) {
    const reading = readingApp(limits)
    const session = connect((await node.serve(reading.app, { http2: true })).url)
    onTestFinished(() => session.destroy())
    const stream = session.request({ ':method': 'POST', ':path': '/body', ...headers })
    return { ...reading, stream: stream.on('error', () => {}) }
  }

  test.each([
    [JSON_TYPE, '123'],
    [MULTIPART, form(file('a', 'x'))],
  ])('that is reset is not taken for whole: %s', async (type, start) => {
    const { stream, reads } = await open({}, { 'content-type': type })
    stream.write(start)
    await until(() => reads.length)
    stream.destroy(new Error('Leaving'))
    expect(await reads[0]).toMatch(/^400 The request ended/)
  })

  test.each([
    [JSON_TYPE, 'body'],
    [MULTIPART, 'fileSize'],
  ])('that is refused halfway gets its 413, and its stream ends: %s', async (type, limit) => {
    const { stream } = await open({ [limit]: 1000 }, { 'content-type': type })
    stream.end(form(file('a', Buffer.alloc(2_000_000))))
    let reply = ''
    stream.on('data', (chunk) => {
      reply += chunk
    })
    await until(() => stream.closed && reply.endsWith('}'))
    expect(JSON.parse(reply)).toMatchObject({ status: 413, detail: expect.stringContaining(limit) })
  })
})
