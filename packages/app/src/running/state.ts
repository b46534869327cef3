import type { Context } from '@turnout/context'
import type { ContextRuntime, RequestState } from '@turnout/context/internal'
import type { InFlight } from './in-flight.ts'
import type { Pipeline } from './pipeline.ts'

/** A request's state, with all that the App knows of its parts. */
export type State = RequestState<Context, ContextRuntime & { readonly inFlight: InFlight }, Pipeline>
