import { expect, test } from 'vitest'
import { describeAdapters, loggedApp } from './adapters.ts'

const bytes = (hex) => Buffer.from(hex, 'hex')

describeAdapters('what clients send', ({ serve }) => {
  async function post(handler, body, headers = {}) {
    const client = await serve(loggedApp().app.post('/', handler))
    return client('/', { method: 'POST', body, headers })
  }

  function upload(handler, fileName, type = 'text/plain', content = Buffer.from('a')) {
    const head = `--b\r\nContent-Disposition: form-data; name="f"; filename="${fileName}"\r\nContent-Type: ${type}\r\n\r\n`
    const body = Buffer.concat([Buffer.from(head), content, Buffer.from('\r\n--b--\r\n')])
    return post(async (ctx) => handler(await ctx.getFile('f')), body, {
      'content-type': 'multipart/form-data; boundary=b',
    })
  }

  test.for(['UTF-8', 'utf8', 'ISO-8859-1', 'binary', '8bit', 'none'])(
    'Content-Encoding: %s is no coding',
    async (coding) => {
      const headers = { 'content-type': 'application/json', 'content-encoding': coding }
      expect(await (await post((ctx) => ctx.getBody(), '{"a":"é"}', headers)).json()).toEqual({ a: 'é' })
    },
  )

  test.for([
    ['trip/day1/a.txt', 'trip/day1/a.txt', 'a.txt'],
    ['a.txt', 'a.txt', 'a.txt'],
    ['/etc//./a.txt', 'etc/a.txt', 'a.txt'],
    ['../trip/../.. /a.txt', 'trip/a.txt', 'a.txt'],
    ['C:\\Users\\..\\a.txt', 'Users/a.txt', 'a.txt'],
    ['C:trip/a.txt', 'C_trip/a.txt', 'a.txt'],
    ['trip/..', '', ''],
  ])('the upload %s has the path %j', async ([sent, path, name]) => {
    expect(await (await upload((file) => [file.path, file.name], sent)).json()).toEqual([path, name])
  })

  test.for([
    ['text/plain; charset=windows-1252', '5a6feb80'],
    ['text/csv; charset="UTF-16LE"', '5a006f00eb00ac20'],
    ['application/octet-stream', 'fffe5a006f00eb00ac20'],
    ['text/plain; charset=latin1', 'efbbbf5a6fc3abe282ac'],
  ])('an upload of %s is decoded as a body is', async ([type, hex]) => {
    expect(await (await upload((file) => file.text(), 'a.txt', type, bytes(hex))).text()).toBe('Zoë€')
  })

  test.for([
    ['euc-kr', '8c63', '똠'],
    ['ks_c_5601-1987', '8c63', '똠'],
    ['big5', '8840', '㇀'],
    ['big5', 'fa40', '𠕇'],
  ])('in %s, %s is %s or is refused', async ([charset, hex, text]) => {
    const reply = await post((ctx) => ctx.getBody(), bytes(hex), {
      'content-type': `text/plain; charset=${charset}`,
    })
    expect(await reply.text()).toEqual(reply.ok ? text : expect.stringMatching(/"status":4.*Send UTF-8/))
  })

  test.for([
    ['euc-kr', 'c7d1', '한'],
    ['gbk', 'd6d0a2e380', '中€€'],
    ['shift_jis', '82a01a7f', 'あ\x1a\x7f'],
  ])('in %s, %s is read as browsers read it', async ([charset, hex, text]) => {
    const reply = await post((ctx) => ctx.getBody(), bytes(hex), {
      'content-type': `text/plain; charset=${charset}`,
    })
    expect(await reply.text()).toBe(text)
  })

  test('getField gives one field of a JSON or form body', async () => {
    const fields = (ctx) =>
      Promise.all([
        ctx.getField('a'),
        ...['b', 'length', 'constructor'].map((name) => ctx.getField(name, 'none')),
      ])
    const json = { 'content-type': 'application/json' }
    const form = new FormData()
    form.set('a', '1')
    const replies = [
      await post(fields, '{"a":1,"b":null}', json),
      await post(fields, new URLSearchParams('a=1&b=')),
      await post(fields, form),
      await post(fields, '[1]', json),
      await post(fields, 'text'),
      await post(fields, undefined),
    ]
    const none = [null, 'none', 'none', 'none']
    expect(await Promise.all(replies.map((reply) => reply.json()))).toEqual([
      [1, null, 'none', 'none'],
      ['1', '', 'none', 'none'],
      ['1', 'none', 'none', 'none'],
      none,
      none,
      none,
    ])
  })

  test('of several signed cookies of one name, the genuine one counts', async () => {
    const { app } = loggedApp({ secret: 's' })
    app.get('/in', (ctx) => ctx.setCookie('user', 'ann', { signed: true }))
    const client = await serve(app.get('/', (ctx) => ctx.getCookie('user', { signed: true }) ?? 'nobody'))
    const live = (await client('/in')).headers.get('set-cookie').split(';')[0]
    const ask = async (cookie) => (await client('/', { headers: { cookie } })).text()
    expect([await ask(`user=bob.old; ${live}`), await ask(`user=bob.old; x${live}`)]).toEqual([
      'ann',
      'nobody',
    ])
  })
})
