import type { App } from '@turnout/app'
import { type Command, command } from '../command.ts'
import { withEntry } from '../entry.ts'
import { type Explanation, explain, summaryOf } from '../explanation.ts'
import { print, table } from '../terminal.ts'

export const routes: Command = command({
  summary: "List an app's routes, or say what would answer a request",
  details: 'ENTRY is a TypeScript or JavaScript file whose default export is the App. No server is started.',
  arguments: ['entry'],
  options: {
    json: { help: 'Print JSON' },
    match: { value: "'GET /x'", help: 'Say what would answer this request, and why. No handler runs' },
    accept: { value: 'TYPE', help: "That request's Accept header (default: */*)" },
  },
  async run({ entry, json, match, accept }) {
    if (accept !== undefined && match === undefined) throw new Error('--accept goes with --match.')
    const request = match === undefined ? undefined : requestOf(match, accept ?? '*/*')
    await withEntry(entry, async (app) => {
      if (!request) return print(json ? toJson(app.routes().map(summaryOf)) : listOf(app))
      const explanation = await explain(app, request)
      if (json) return print(toJson(explanation))
      const pageLoad = new Request(request, { headers: { accept: accept ?? 'text/html' } })
      print(reportOf(explanation, await explain(app, pageLoad)))
    })
  },
})

/** A param type may give a BigInt. */
function toJson(value: unknown, indent = 2): string {
  return JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item), indent)
}

function requestOf(line: string, accept: string): Request {
  const [, method = 'GET', target] = /^\s*(?:([\w-]+)\s+)?((?:\/|https?:\/\/).*?)\s*$/.exec(line) ?? []
  if (!target)
    throw new Error(`--match needs a method and a path, as in --match 'GET /notes/1', not "${line}".`)
  const url = target.startsWith('/') ? `http://localhost${target}` : target
  return new Request(url, { method: method.toUpperCase(), headers: { accept } })
}

function listOf(app: App): string {
  const rows = app
    .routes()
    .map(summaryOf)
    .map(({ methods, pattern, name, middleware }) => [
      methods.join('|'),
      pattern,
      name ?? '',
      middleware.join(', '),
    ])
  return rows.length > 0
    ? table(rows, ['METHODS', 'PATTERN', 'NAME', 'MIDDLEWARE'])
    : 'The app has no routes.'
}

function reportOf(
  { answer, why, params, middleware, passedOver }: Explanation,
  pageLoad: Explanation,
): string {
  const rows = [
    ['Answer', answer],
    ['Why', why],
    ['Params', Object.keys(params).length > 0 ? toJson(params, 0) : ''],
    ['Middleware', middleware.join(', ')],
    ...passedOver.map((other) => ['Passed over', `${other.what} ${other.why}`]),
    ['A page load', pageLoad.answer === answer ? '' : `gets ${pageLoad.answer}`],
  ]
  return table(rows.filter(([, text]) => text))
}
