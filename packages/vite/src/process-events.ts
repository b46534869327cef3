import type { ViteDevServer } from 'vite'
import { describeFailure, showFailure } from './failure.ts'

/** Vite closes on SIGTERM alone, so Ctrl-C would skip the App's `onClose` hooks. */
export function closeOnInterrupt(server: ViteDevServer): void {
  const onInterrupt = (): void => void server.close().finally(() => process.exit(130))
  process.on('SIGINT', onInterrupt)
  server.httpServer?.once('close', () => setTimeout(() => process.off('SIGINT', onInterrupt), 1000).unref())
}

/** The App shares Vite's process, so a forgotten `await` would end that too. Node reports rejections here as well. */
export function surviveUncaughtErrors(server: ViteDevServer): void {
  const onError = (error: unknown): void => {
    const failure = describeFailure(error)
    const message = `Nothing caught this error. In production it would end the process: ${failure.message}`
    showFailure(server, { ...failure, message })
  }
  process.on('uncaughtException', onError)
  server.httpServer?.once('close', () => process.off('uncaughtException', onError))
}
