import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Work } from './works.ts'

export interface Load {
  /** What the server answers, to compare with its rival's. */
  readonly answer: string
  /** Loads the server for so many rounds, and gives the number of requests answered. */
  run(rounds: number): Promise<number>
}

const UPLOADS_A_ROUND = 5

export async function onSecondCore(...command: string[]): Promise<string> {
  return (await promisify(execFile)('taskset', ['-c', '1', ...command])).stdout
}

export async function prepareLoad(
  work: Work,
  origin: string,
  folder: string,
  seconds: number,
): Promise<Load> {
  const url = origin + work.path
  if (work.setup === 'upload') {
    const upload = (): Promise<string> =>
      onSecondCore('curl', '-sSf', '-F', `file=@${join(folder, 'upload.bin')}`, url)
    const run = async (): Promise<number> => {
      for (let count = 0; count < UPLOADS_A_ROUND; count++) await upload()
      return UPLOADS_A_ROUND
    }
    return { answer: await upload(), run }
  }

  const { body, status = 200 } = work
  const method = body ? 'POST' : 'GET'
  // fetch would add no-cache to a conditional request, unless it is told a Cache-Control of its own.
  const asWrkDoes = { 'accept-encoding': 'identity', 'cache-control': 'max-age=0' }
  const ask = (headers?: object): Promise<Response> =>
    fetch(url, { method, body, headers: { ...asWrkDoes, ...headers } })
  const headers = { ...work.headers }
  if (status === 304) headers['if-none-match'] = String((await ask()).headers.get('etag'))
  const reply = await ask(headers)
  if (reply.status !== status) throw new Error(`${work.title}: expected ${status}, but got ${reply.status}.`)

  const script = join(folder, `${new URL(origin).port}.lua`)
  writeFileSync(script, `wrk.method = "${method}"\n${body ? `wrk.body = [==[${body}]==]` : ''}`)
  const flags = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`])
  return {
    // Each framework words its 404 in its own way.
    answer: status === 404 ? '' : await reply.text(),
    async run(rounds) {
      const report = await onSecondCore(
        'wrk',
        '-t1',
        '-c32',
        `-d${rounds * seconds}s`,
        '-s',
        script,
        ...flags,
        url,
      )
      const requests = Number(/(\d+) requests in/.exec(report)?.[1])
      const errors = Number(/Non-2xx or 3xx responses: (\d+)/.exec(report)?.[1] ?? 0)
      if (!requests || errors !== (status >= 400 ? requests : 0))
        throw new Error(`${work.title} failed:\n${report}`)
      return requests
    },
  }
}
