import { HttpError } from '../http-error.ts'
import type { TakeUpgrade } from '../state/exchange.ts'
import type { RequestState } from '../state/request-state.ts'

export function answerWithUpgrade(state: RequestState, ctx: object, take: TakeUpgrade): void {
  const { exchange, draft } = state
  if (exchange.upgrade) {
    if (!draft.answer(ctx, null, undefined)) return
    draft.reply.status = 101
    // Makes closing the app wait for the connection.
    state.onDone(undefined)
    exchange.upgrade(async (connection) => {
      try {
        await take(connection)
      } catch (error) {
        state.log.error('An upgraded connection failed', { error })
        if ('socket' in connection) connection.socket.destroy()
        else connection.terminate()
      }
    })
  } else if (asksForWebSocket(exchange) && /\bupgrade\b/i.test(exchange.header('connection') ?? 'upgrade')) {
    throw new Error(
      "This request cannot become a WebSocket, and none can through app.fetch. Use app.listen, or on a Node server of your own add server.on('upgrade', app.upgrade).",
    )
  } else {
    throw new HttpError(426, 'This route takes only WebSocket connections', {
      headers: { upgrade: 'websocket', 'sec-websocket-version': '13' },
    })
  }
}

/** Whether this is the opening handshake of RFC 6455, in the one version that there is. */
export function asksForWebSocket(request: {
  method: string
  header(name: string): string | undefined
}): boolean {
  return (
    request.method === 'GET' &&
    request.header('upgrade')?.toLowerCase() === 'websocket' &&
    request.header('sec-websocket-version') === '13' &&
    /^[+/\dA-Za-z]{22}==$/.test(request.header('sec-websocket-key') ?? '')
  )
}
