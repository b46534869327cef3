import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { publicCases, scratchFolder, until } from '@turnout/testing'
import { expect, test, vi } from 'vitest'
import { file, form, MULTIPART, refusalOf, watchTemporaryFolder } from '../../context/test/body-samples.ts'
import { describeAdapters, describeServers, loggedApp, rawConnection } from './adapters.ts'

const CONTENT = randomBytes(1_000_000)
const BODY = form(file('a.bin', CONTENT))
const UPLOAD = { method: 'POST', body: BODY, headers: { 'content-type': MULTIPART } }

describeAdapters('an upload', ({ serve }) => {
  test('can be the reply, byte for byte, and is then deleted', async () => {
    const temporary = watchTemporaryFolder()
    const { app } = loggedApp()
    app.post('/', async (ctx) => (await ctx.getFile('file')).stream())
    const response = await (await serve(app))('/', UPLOAD)
    expect(CONTENT.equals(Buffer.from(await response.arrayBuffer()))).toBe(true)
    await app.close()
    expect(temporary.leftovers()).toEqual([])
  })

  test('can still be saved by an after hook', async () => {
    const target = join(scratchFolder(), 'saved')
    const { app } = loggedApp()
    app.after(async (ctx) => (await ctx.getFile('file')).saveTo(target))
    app.post('/', async (ctx) => (await ctx.getFiles()).length)
    await (await (await serve(app))('/', UPLOAD)).text()
    await app.close()
    expect(CONTENT.equals(readFileSync(target))).toBe(true)
  })

  test.each([
    ['throws', 500, (ctx) => ctx.getFiles().then(() => Promise.reject(new Error('Oops')))],
    ['asks only for the fields', 200, (ctx) => ctx.getBody()],
    ['does not wait for it', 204, (ctx) => void ctx.getFile('file')],
  ])('is deleted when the handler %s', async (_, status, handler) => {
    const temporary = watchTemporaryFolder()
    const { app } = loggedApp()
    const response = await (await serve(app.post('/', handler)))('/', UPLOAD)
    await response.text()
    await app.close()
    expect([response.status, temporary.leftovers()]).toEqual([status, []])
  })

  test('is a 500, whose cause only the log has, when the temporary folder cannot be written', async () => {
    vi.stubEnv('TMPDIR', join(watchTemporaryFolder().folder, 'missing'))
    const { app, records } = loggedApp()
    const response = await (await serve(app.post('/', (ctx) => ctx.getFiles())))('/', UPLOAD)
    expect(response.status).toBe(500)
    expect(await response.text()).not.toContain('missing')
    expect(records.filter(({ level }) => level === 'error')).toMatchObject([
      { error: { cause: { code: 'ENOENT' } } },
    ])
  })

  test('is deleted when its request is aborted halfway', async () => {
    const temporary = watchTemporaryFolder()
    const { app } = loggedApp()
    const reads = []
    app.post('/', async (ctx) => void reads.push(await refusalOf(ctx.getFiles())))
    const aborter = new AbortController()
    const body = new ReadableStream({ start: (controller) => controller.enqueue(BODY.subarray(0, 500_000)) })
    const client = await serve(app)
    client('/', { ...UPLOAD, body, duplex: 'half', signal: aborter.signal }).catch(() => {})
    await until(() => temporary.entries().length === 2)
    aborter.abort()
    expect(await until(() => reads[0])).toMatch(/^400 The request ended/)
    expect(temporary.leftovers()).toEqual([])
  })

  const cases = publicCases('multipart')
  test.skipIf(!cases)('the public multipart cases', async () => {
    const { app } = loggedApp()
    app.post('/', async (ctx) => {
      const files = (await ctx.getFiles()).map(async (upload) => {
        const sha256 = createHash('sha256')
          .update(await upload.bytes())
          .digest('hex')
        return { field: upload.field, filename: upload.name, size: upload.size, sha256 }
      })
      return { fields: await ctx.getBody(), files: await Promise.all(files) }
    })
    const client = await serve(app)
    for (const { base64, contentType, expected } of cases) {
      const init = {
        method: 'POST',
        body: Buffer.from(base64, 'base64'),
        headers: { 'content-type': contentType },
      }
      expect(await (await client('/', init)).json()).toEqual(expected)
    }
  })
})

describeServers('nothing is left when the client leaves', ({ serve }) => {
  async function startUpload(handler, bytes) {
    const temporary = watchTemporaryFolder()
    const { app, records } = loggedApp()
    const connection = await rawConnection((await serve(app.post('/', handler))).port)
    const headers = `Host: localhost\r\nContent-Type: ${MULTIPART}\r\nContent-Length: ${bytes.length}`
    connection.socket.write(`POST / HTTP/1.1\r\n${headers}\r\n\r\n`)
    const leave = async () => {
      connection.socket.destroy()
      await until(() => temporary.leftovers().length === 0)
      await app.close()
      return [...temporary.leftovers(), ...records.filter(({ level }) => level === 'error')]
    }
    return { ...connection, temporary, leave }
  }

  test('halfway through a file', async () => {
    const reads = []
    const { socket, temporary, leave } = await startUpload(
      async (ctx) => void reads.push(await refusalOf(ctx.getFiles())),
      BODY,
    )
    socket.write(BODY.subarray(0, 500_000))
    await until(() => temporary.entries().length === 2)
    expect(await leave()).toEqual([])
    expect(await until(() => reads[0])).toMatch(/^400 The request ended/)
  })

  test('while the handler works', async () => {
    let files = []
    const { socket, leave } = await startUpload(async (ctx) => {
      files = await ctx.getFiles()
      await once(ctx.signal, 'abort')
    }, BODY)
    socket.write(BODY)
    await until(() => files.length)
    expect(await leave()).toEqual([])
  })

  test('while the upload is being sent back', async () => {
    const bytes = form(file('a.bin', Buffer.alloc(20_000_000)))
    const { socket, leave } = await startUpload(async (ctx) => (await ctx.getFile('file')).stream(), bytes)
    socket.write(bytes)
    await once(socket, 'data')
    expect(await leave()).toEqual([])
  })
})
