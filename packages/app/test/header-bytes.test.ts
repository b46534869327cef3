import { Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { describeAdapters, loggedApp } from './adapters.ts'

const BODIES = {
  text: () => 'plain',
  accents: () => 'déjà vu',
  long: () => 'a'.repeat(70_000),
  'long-accents': () => 'é'.repeat(70_000),
  bytes: () => Buffer.from('plain'),
  stream: () => Readable.from(['plain']),
  none: () => undefined,
}

describeAdapters('Headers beyond ASCII', ({ serve }) => {
  test('a value goes out as Latin-1, whatever the body', async () => {
    const { app } = loggedApp()
    app.get('/:kind', (ctx) => {
      ctx.setHeader('x-name', 'Zoë').setHeader('x-names', ['Zoë', 'Léa'])
      return BODIES[ctx.params.kind]()
    })
    const client = await serve(app)
    for (const [kind, make] of Object.entries(BODIES)) {
      for (const method of ['GET', 'HEAD']) {
        const reply = await client(`/${kind}`, { method })
        const text = await reply.text()
        expect([kind, reply.headers.get('x-name'), reply.headers.get('x-names')]).toEqual([
          kind,
          'Zoë',
          'Zoë, Léa',
        ])
        if (method === 'GET' && typeof make() === 'string') expect(text).toBe(make())
      }
    }
  })

  test('a file name in Content-Disposition is encoded as browsers read it, also after a Content-Length', async () => {
    const expected = {
      'attachment; filename="é.txt"': `attachment; filename="e.txt"; filename*=UTF-8''%C3%A9.txt`,
      'inline; FileName=é.txt; size=5': `inline; filename="e.txt"; filename*=UTF-8''%C3%A9.txt; size=5`,
      'attachment; filename="\xe6\x97\xa5 \\"a\\".txt"': `attachment; filename="_ \\"a\\".txt"; filename*=UTF-8''%E6%97%A5%20%22a%22.txt`,
      'attachment; filename="é.txt"; filename*=UTF-8\'\'%C3%A8.txt': `attachment; filename="e.txt"; filename*=UTF-8''%C3%A8.txt`,
      'attachment; filename=a.txt': 'attachment; filename=a.txt',
    }
    const { app } = loggedApp()
    app.get('/:kind', (ctx) => {
      ctx.setHeader('content-length', 5).setHeader('content-disposition', ctx.url.searchParams.get('as'))
      return BODIES[ctx.params.kind]()
    })
    const client = await serve(app)
    for (const [given, sent] of Object.entries(expected)) {
      for (const kind of ['text', 'bytes', 'stream']) {
        const reply = await client(`/${kind}?as=${encodeURIComponent(given)}`)
        expect([reply.status, reply.headers.get('content-disposition'), await reply.text()]).toEqual([
          200,
          sent,
          'plain',
        ])
      }
    }
  })
})
