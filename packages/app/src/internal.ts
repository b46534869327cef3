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
  declarationsOf,
  flatten,
  type Layout,
  type PlacedDirectory,
  type Scope,
} from '@turnout/router/internal'
export { Ending } from './adapters/exchange-end.ts'
export { FetchExchange } from './adapters/fetch/exchange.ts'
export { explained } from './adapters/node/listen.ts'
export { type ListenSettings, listenSettings, urlOf } from './adapters/node/listen-options.ts'
export { needsNode } from './adapters/node/requirements.ts'
export { lifecycleOf, type RunningServer } from './lifecycle/lifecycle.ts'
export { type Files, type Tool, tool } from './lifecycle/overrides.ts'
export { Dispatcher } from './routing/dispatcher.ts'
export { compileRoutes } from './routing/routes.ts'
export { isOwner } from './routing/scopes.ts'
export { StaticFiles } from './routing/static-files.ts'
export { Traffic } from './running/in-flight.ts'
