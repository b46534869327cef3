import { createHmac } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { App, Logger } from '@turnout/app'
import { onTestFinished, vi } from 'vitest'

export const SECRET = 'a secret for tests, and for nothing else'

export const sample = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'))

export const inAnHour = () => Math.floor(Date.now() / 1000) + 3600
export const bearer = (token: string) => ({ headers: { authorization: `Bearer ${token}` } })
export const encode = (value: unknown) => Buffer.from(JSON.stringify(value)).toString('base64url')

/** A token made without jose, so that it can say anything. */
export function tokenOf(
  payload: unknown,
  secret = SECRET,
  header: object = { alg: 'HS256' },
  hash = 'sha256',
) {
  const text = `${encode(header)}.${encode(payload)}`
  return `${text}.${createHmac(hash, secret).update(text).digest('base64url')}`
}

/** `/me` demands a token, and `/feed` serves visitors too. */
export function appWith(tokens) {
  const records = []
  const app = new App({ logger: new Logger({ sink: (record) => void records.push(record) }) })
  app.get('/me', tokens, (ctx) => tokens.of(ctx))
  app.get('/feed', tokens.optional, (ctx) => ({ reader: tokens.optional.of(ctx)?.sub ?? 'a visitor' }))
  const statusFor = async (token: string) => (await app.request('/me', bearer(token))).status
  return { app, records, statusFor }
}

/** Stops the wall clock for this test, and gives a way to move it on by seconds. */
export function stopClock(now = Date.now()): (seconds: number) => void {
  vi.useFakeTimers({ toFake: ['Date'], now })
  onTestFinished(() => void vi.useRealTimers())
  return (seconds) => void vi.setSystemTime(Date.now() + seconds * 1000)
}
