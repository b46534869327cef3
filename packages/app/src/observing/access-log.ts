import type { State } from '../running/state.ts'

/** The query is left out, since it often holds tokens. */
export function logAccess(state: State): void {
  const { exchange } = state
  const startedAt = performance.now()
  // A closed socket no longer knows its peer.
  const { ip } = state.ctx
  exchange.onEnd((aborted) => {
    if (state.progress.phase === 'handed on') return
    state.log.info('request', {
      method: state.method,
      path: state.rawPath,
      status: exchange.sentStatus(),
      durationMs: Math.round((performance.now() - startedAt) * 100) / 100,
      ip,
      aborted: aborted || undefined,
    })
  })
}
