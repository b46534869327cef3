import { describeInChromium } from '@turnout/testing'
import { expect, onTestFinished, test } from 'vitest'
import { createApp } from '../src/app.ts'

async function start() {
  const app = await createApp('a secret for tests only, and long enough')
  onTestFinished(() => app.close({ timeoutMs: 1000 }))
  return (await app.listen({ port: 0, host: '127.0.0.1', signals: false })).url
}

/** Presses a button or link, and gives the status of the request that it makes. */
async function press(page, control) {
  const replied = page.waitForResponse((reply) => reply.request().isNavigationRequest())
  await Promise.all([page.waitForEvent('load'), control.click()])
  return (await replied).status()
}

const button = (within, name) => within.getByRole('button', { name })
const names = (page) => page.locator('article h2').allTextContents()
const notices = (page) => page.getByRole('status').allTextContents()

describeInChromium('the guestbook', ({ newPage }) => {
  async function visit(baseURL) {
    const page = await newPage({ baseURL: baseURL ?? (await start()) })
    await page.goto('/')
    return page
  }

  test('an entry is signed, changed and deleted, each with a notice that shows once', async () => {
    const page = await visit()
    const name = `<b>"Zoë" & co's</b> {{ 1 }}`
    await page.getByLabel('Name').fill(name)
    await page.getByLabel('Message').fill('first\n</textarea> second')
    expect(await press(page, button(page, 'Sign'))).toBe(303)
    expect(await notices(page)).toEqual([`Thank you, ${name}.`])
    expect(await names(page)).toEqual([name, 'Guestbook'])
    const entry = page.getByRole('article').first()
    expect(await entry.locator('p').innerText()).toBe('first\n</textarea> second')
    await page.reload()
    expect(await notices(page)).toEqual([])

    await press(page, entry.getByRole('link', { name: 'Edit' }))
    const editUrl = page.url()
    expect(await page.title()).toBe('Edit an entry · Guestbook')
    expect(await page.getByLabel('Name').inputValue()).toBe(name)
    expect(await page.getByLabel('Message').inputValue()).toBe('first\n</textarea> second')
    await page.getByLabel('Name').fill('Zoë')
    await press(page, button(page, 'Save'))
    expect([await notices(page), await names(page)]).toEqual([
      ['The entry was changed.'],
      ['Zoë', 'Guestbook'],
    ])

    await press(page, button(entry, 'Delete'))
    expect([await notices(page), await names(page)]).toEqual([['The entry was deleted.'], ['Guestbook']])
    expect((await page.goto(editUrl)).status()).toBe(404)
    expect(await page.title()).toBe('Not found · Guestbook')
  })

  test('a faulty form comes back with its errors and its text, and can be sent again', async () => {
    const page = await visit()
    await page.getByLabel('Message').fill('Kept')
    expect(await press(page, button(page, 'Sign'))).toBe(422)
    expect(await page.getByRole('alert').allTextContents()).toEqual(['Write your name.'])
    expect(await page.getByLabel('Message').inputValue()).toBe('Kept')
    await page.getByLabel('Name').fill('Ada')
    await press(page, button(page, 'Sign'))
    expect(await names(page)).toEqual(['Ada', 'Guestbook'])
  })

  test('a form without its CSRF token changes nothing', async () => {
    const page = await visit()
    await page.locator('article [name=_token]').evaluate((field) => field.remove())
    expect(await press(page, button(page, 'Delete'))).toBe(403)
    await page.goto('/')
    expect(await names(page)).toEqual(['Guestbook'])
  })
})

test("the about page is cached, but one visitor's notice on it is not", async () => {
  const url = await start()
  const cookiesOf = (reply) => reply.headers.getSetCookie().map((cookie) => cookie.split(';')[0])
  const form = await fetch(url)
  const [, _token] = /name="_token" value="([^"]+)"/.exec(await form.text())
  const signed = await fetch(url, {
    method: 'POST',
    redirect: 'manual',
    headers: { cookie: cookiesOf(form).join('; ') },
    body: new URLSearchParams({ _token, name: 'Ada', message: 'Hello' }),
  })
  async function about(headers) {
    const reply = await fetch(new URL('/about', url), { headers })
    return [reply.headers.get('cache-status'), (await reply.text()).includes('Thank you, Ada')]
  }
  expect(await about({ cookie: cookiesOf(signed).join('; ') })).toEqual([
    expect.stringContaining('bypass'),
    true,
  ])
  expect(await about()).toEqual([expect.stringContaining('miss'), false])
  expect(await about()).toEqual([expect.stringContaining('hit'), false])
})
