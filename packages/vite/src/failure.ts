import type { IncomingMessage, ServerResponse } from 'node:http'
import { inspect, stripVTControlCharacters } from 'node:util'
import { html } from '@turnout/app'
import type { ErrorPayload, ViteDevServer } from 'vite'

/** An error, in the form that Vite's overlay shows. */
export type Failure = ErrorPayload['err']

const FOREIGN_FRAME = /[\\/]node_modules[\\/]vite[\\/]|\(?node:internal\//

export function describeFailure(thrown: unknown): Failure {
  const error = (thrown instanceof Error ? thrown : { message: inspect(thrown) }) as Partial<Failure>
  const frames = (error.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line))
  return {
    message: stripVTControlCharacters(String(error.message)),
    stack: frames.filter((line) => !FOREIGN_FRAME.test(line)).join('\n'),
    frame: typeof error.frame === 'string' ? stripVTControlCharacters(error.frame) : undefined,
    id: typeof error.id === 'string' ? error.id : undefined,
    loc: error.loc,
    plugin: 'turnout',
  }
}

/** In the terminal, where `preface` leads it, and in the overlay of open pages. */
export function showFailure({ config, ws }: ViteDevServer, failure: Failure, preface = ''): void {
  const lines = [preface + failure.message, failure.frame, failure.stack]
  config.logger.error(lines.filter(Boolean).join('\n'), { timestamp: true })
  // With no page open, Vite would keep the message for the next, however stale.
  if (ws.clients.size > 0) ws.send({ type: 'error', err: failure })
}

/** A page gets Vite's client, which shows the overlay and reloads on recovery. The error itself is not in the reply. */
export function sendFailure(req: IncomingMessage, res: ServerResponse, base: string): void {
  const detail = 'The app could not start. The terminal of the development server says why.'
  const isPage = req.headers.accept?.includes('text/html')
  res.writeHead(500, {
    'content-type': isPage ? 'text/html; charset=utf-8' : 'application/problem+json',
    'cache-control': 'no-store',
  })
  const page = html`<!doctype html><title>Error</title><script type="module" src="${base}@vite/client"></script><p>${detail}`
  res.end(isPage ? String(page) : JSON.stringify({ status: 500, title: 'Internal Server Error', detail }))
}
