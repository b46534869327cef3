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
export { Dispatcher } from './dispatcher.ts'
export { Ending } from './ending.ts'
export { FetchExchange } from './fetch-exchange.ts'
export { lifecycleOf, type RunningServer } from './lifecycle.ts'
export { explained } from './node/listen.ts'
export { type ListenSettings, listenSettings, urlOf } from './node/listen-options.ts'
export { needsNode } from './node/requirements.ts'
export { compileRoutes } from './routes.ts'
export { isOwner } from './scopes.ts'
export { StaticFiles } from './static-files.ts'
export { type Files, type Tool, tool } from './tool.ts'
export { Traffic } from './traffic.ts'
