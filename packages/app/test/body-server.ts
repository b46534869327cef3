// Run as a process of its own by body-scarcity.test.ts. Prints its URL.
import { App } from '../src/index.ts'

new App()
  .post('/', async (ctx) => ({ type: typeof (await ctx.getBody()), files: (await ctx.getFiles()).length }))
  .listen({ port: 0, host: '127.0.0.1' })
  .then(({ url }) => console.log(url))
