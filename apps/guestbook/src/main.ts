import { randomBytes } from 'node:crypto'
import { createApp } from './app.ts'

// Sessions end with the process here, so a secret that does too loses nothing.
const app = await createApp(randomBytes(32).toString('hex'))
const { url } = await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' })
console.log(`The guestbook is at ${url}`)
