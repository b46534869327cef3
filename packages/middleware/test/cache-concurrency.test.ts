import { until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { timeout } from '../src/index.ts'
import { counting } from './counting-cache.ts'
import { describeBoth, gate, setUp } from './serve.ts'

describeBoth('cache, with overlapping requests', (start) => {
  async function burst(act, headersOf = () => ({})) {
    const held = gate()
    const site = counting(start(), {}, (ctx, run) => held.opened.then(() => act(ctx, run)))
    const bodies = Promise.all(Array.from({ length: 12 }, (_, index) => site.get('/', headersOf(index))))
    await until(() => site.arrivals === 12)
    held.open()
    return { bodies: await bodies, runs: site.runs }
  }

  test('runs the handler once for concurrent misses', async () => {
    expect(await burst(() => {})).toEqual({ bodies: Array(12).fill('1'), runs: 1 })
  })

  test('runs it once a variant for concurrent misses', async () => {
    const act = (ctx) => ctx.setHeader('vary', 'X-Shop').getHeader('x-shop')
    const { bodies, runs } = await burst(act, (index) => ({ 'x-shop': 'abc'[index % 3] }))
    expect([bodies.join(''), runs]).toEqual(['abcabcabcabc', 3])
  })

  test.each([
    ['personal', (ctx) => void ctx.setCookie('a', '1')],
    ['an error', (ctx, run) => ctx.abort(409, String(run))],
  ])('gives each waiting request its own reply when the first is %s', async (_, act) => {
    expect(new Set((await burst(act)).bodies).size).toBe(12)
  })

  test('is not held up by a handler that timed out, nor filled by it', async () => {
    const base = start()
    const held = gate()
    const hurry = timeout(10)
    base.app.use((ctx) => (ctx.getHeader('x-hurry') ? hurry(ctx) : undefined))
    const site = counting(base, {}, (_ctx, run) => (run === 1 ? held.opened : undefined))
    expect((await site.send('/', { headers: { 'x-hurry': '1' } })).status).toBe(503)
    expect(await site.get()).toBe('2')
    held.open()
    expect(await site.get()).toBe('2')
  })
})

test('when the client of the first miss leaves, one waiting request takes over', async () => {
  const site = counting(setUp(), {}, (_ctx, run) => (run === 1 ? new Promise(() => {}) : undefined))
  const leaving = new AbortController()
  const first = site.send('/', { signal: leaving.signal }).catch(() => 'left')
  await until(() => site.runs)
  const others = Promise.all([site.get(), site.get(), site.get()])
  await until(() => site.arrivals === 4)
  leaving.abort()
  expect([await first, ...(await others)]).toEqual(['left', '2', '2', '2'])
})
