import { cache } from '../src/index.ts'

/** Every run of the handler answers with the next number, after `act`. */
export function counting({ app, send }, options = {}, act = () => {}) {
  const cached = cache(options)
  const site = { cached, send, runs: 0, arrivals: 0 }
  app.any(
    '/*',
    () => void site.arrivals++,
    cached,
    async (ctx) => {
      const run = ++site.runs
      return (await act(ctx, run)) ?? String(run)
    },
  )
  site.get = async (path = '/', headers = {}) => (await send(path, { headers })).text()
  site.getEach = async (...requests) => {
    const bodies = []
    for (const request of requests)
      bodies.push(await (typeof request === 'string' ? site.get(request) : site.get('/', request)))
    return bodies.join(' ')
  }
  return site
}
