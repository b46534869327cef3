// For server adapters and tools. None of this is published.
export type {
  BodySource,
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
export type { Dispatcher } from './dispatcher.ts'
export { Ending } from './ending.ts'
export { type Lifecycle, lifecycleOf, type RunningServer } from './lifecycle.ts'
export { explained } from './node/listen.ts'
export { type ListenSettings, listenSettings, urlOf } from './node/listen-options.ts'
export { needsNode } from './node/requirements.ts'
export type { Traffic } from './traffic.ts'
