// For server adapters and tools. None of this is published.
export type { BodySource, Exchange, ReplyBody, ReplyHeaders, RequestHeaders } from '@turnout/context/internal'
export { endedEarly, isStream } from '@turnout/context/internal'
export type { Dispatcher } from './dispatcher.ts'
export { Ending } from './ending.ts'
export { type Lifecycle, lifecycleOf, type RunningServer } from './lifecycle.ts'
