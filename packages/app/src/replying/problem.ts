import { HttpError, html } from '@turnout/context'
import { appendHeader, checkedHeaders, HTML_TYPE, mergeHeaders, toJson } from '@turnout/context/internal'
import type { State } from '../running/state.ts'

/** What the client may know of an error. */
export type Problem = Pick<HttpError, 'status' | 'title'> &
  Partial<Pick<HttpError, 'detail' | 'headers' | 'extensions'>>

const PROBLEM_TYPE = 'application/problem+json'

/** Undefined for an error that is not meant for the client. */
export function problemOf(error: unknown): Problem | undefined {
  if (error instanceof HttpError) return error
  if (!(error instanceof Error)) return undefined
  // How libraries that do not know Turnout mark the client's own mistakes.
  const { status, expose } = error as { status?: number; expose?: unknown }
  if (expose !== true || typeof status !== 'number') return undefined
  return Number.isInteger(status) && status >= 400 && status < 500
    ? new HttpError(status, error.message)
    : undefined
}

export function internalError(state: State): Problem {
  return { status: 500, title: 'Internal Server Error', extensions: { requestId: state.id } }
}

/** Starts the reply afresh, with the problem's status and headers. */
export function beginProblem({ draft }: State, { status, headers }: Problem): void {
  draft.discard()
  draft.reply.status = status
  draft.hasStatus = true
  if (headers) mergeHeaders(draft.reply.headers, checkedHeaders(headers))
}

/** Answers as RFC 9457 has it, or with a small page for a browser. Call `beginProblem` first. */
export function describeProblem({ ctx, draft, exchange, progress }: State, problem: Problem): void {
  const { status, title, detail, extensions } = problem
  const prefersHtml =
    exchange.header('accept')?.includes('html') &&
    ctx.accepts(PROBLEM_TYPE, 'application/json', 'text/html') === 'text/html'
  const { reply } = draft
  const members = { status, title, detail }
  reply.body = prefersHtml
    ? page(problem)
    : toJson(extensions ? { ...members, ...extensions, status } : members)
  reply.headers['content-type'] = prefersHtml ? HTML_TYPE : PROBLEM_TYPE
  appendHeader(reply.headers, 'vary', 'Accept')
  progress.markAnswered()
}

/** The last resort, which needs nothing that could fail. */
export function answerWithPlain500(state: State): void {
  const { status, title, extensions } = internalError(state)
  beginProblem(state, { status, title })
  const { reply } = state.draft
  reply.body = JSON.stringify({ status, title, ...extensions })
  reply.headers['content-type'] = PROBLEM_TYPE
  state.progress.markAnswered()
}

function page({ status, title, detail, extensions }: Problem): string {
  const faults: { path?: unknown; message?: unknown }[] = Array.isArray(extensions?.errors)
    ? extensions.errors
    : []
  const items = faults.map(
    (fault) => html`<li><b>${[fault?.path].flat().join('.')}</b> ${fault?.message}</li>`,
  )
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>${status} ${title}</title>
<h1>${status} ${title}</h1>
${detail && html`<p>${detail}</p>`}
${items.length > 0 && html`<ul>${items}</ul>`}
${extensions?.requestId !== undefined && html`<p>Request id: <code>${extensions.requestId}</code></p>`}
</html>
`.toString()
}
