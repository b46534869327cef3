// For server adapters and tools. None of this is published.
export type {
  Exchange,
  ReplyBody,
  ReplyHeaders,
  RequestHeaders,
  TakeUpgrade,
} from '@turnout/context/internal'
export {
  asksForWebSocket,
  ByteCollector,
  endedEarly,
  headerName,
  headerValue,
  isStream,
} from '@turnout/context/internal'
export {
  flatten,
  type Layout,
  type PlacedDirectory,
  type Scope,
} from '@turnout/router/internal'
export { ExchangeEnd } from './adapters/exchange-end.ts'
export { FetchExchange } from './adapters/fetch/exchange.ts'
export { explained } from './adapters/node/listen.ts'
export { type ListenSettings, listenSettings, urlOf } from './adapters/node/listen-options.ts'
export { clearSocketPath, SOCKET_PEER } from './adapters/node/socket-path.ts'
export { makePortable } from './adapters/portable-headers.ts'
export { warnOfUnreachableMethods } from './adapters/unreachable-methods.ts'
export { appOverrides } from './app.ts'
export type { RunningServer } from './lifecycle/lifecycle.ts'
export { Dispatcher } from './routing/dispatcher.ts'
export { isOwner } from './routing/scopes.ts'
export type { Files, ReplaceFiles } from './routing/static-files.ts'
export { InFlight } from './running/in-flight.ts'
export type { AppOverrides } from './tooling-overrides.ts'
