import { once } from 'node:events'
import { statSync } from 'node:fs'
import { App } from '@turnout/app'
import { type Command, command } from '../command.ts'
import { print } from '../terminal.ts'

export const serve: Command = command({
  summary: 'Serve a built single-page app',
  details:
    'With deep links, compression, validators, a year of caching for hashed assets, and security headers.',
  arguments: ['dir'],
  options: {
    port: { value: 'N', help: "0 takes a free one, and a path is a socket's (default: PORT, or 3000)" },
    host: { value: 'HOST', help: '0.0.0.0 lets other machines in (default: HOST, or 127.0.0.1)' },
    base: { value: 'PATH', help: 'The path that the app lives under, such as /app' },
    immutable: { value: 'PATH', help: "Where files never change, or '' for nowhere (default: /assets/)" },
    extensions: { value: 'A,B', help: 'Endings to try, so that html serves about.html at /about' },
    'no-spa': { help: 'Answer a page load that finds no file with 404, not index.html' },
    log: { help: 'Log each request' },
  },
  async run({ dir, port, host, base, immutable = '/assets/', extensions, 'no-spa': noSpa, log }) {
    const stats = statSync(dir, { throwIfNoEntry: false })
    if (!stats) throw new Error(`There is no folder ${dir}. Build the app first.`)
    if (!stats.isDirectory()) throw new Error(`${dir} is a file. Name the folder that holds the built app.`)
    const wanted = port ?? (process.env.PORT || '3000')
    const isSocket = /[/\\]/.test(wanted)
    if (!isSocket && (!/^\d+$/.test(wanted) || Number(wanted) > 65535)) {
      throw new Error(`The port must be a whole number from 0 to 65535, or a socket's path, not "${wanted}".`)
    }
    const { secureHeaders } = await import('@turnout/middleware')
    const app = new App({ base, accessLog: log })
    // Only its author knows what a page loads, so no policy would fit every app.
    app.use(secureHeaders({ csp: false }))
    app.serveStatic('/', dir, {
      immutable: immutable || undefined,
      extensions: extensions?.split(',').map((it) => it.trim()),
      spa: !noSpa,
    })
    const fallbackHost = isSocket ? undefined : process.env.HOST || '127.0.0.1'
    const { url } = await app.listen({ port: wanted, host: host ?? fallbackHost })
    print(`Serving ${dir} at ${url}${app.getConfig('base')}/`)
    await once(app.closing, 'abort')
    await app.close()
  },
})
