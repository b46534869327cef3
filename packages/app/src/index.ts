export * from '@turnout/context'
export * from '@turnout/logger'
export {
  type ParamsOf,
  type ParamTypes,
  Router,
  type RouterConfig,
  type StaticOptions,
} from '@turnout/router'
export { App } from './app.ts'
export { compose } from './compose.ts'
export type { Listening, ListenOptions } from './node/listen-options.ts'
export type { AppOptions } from './options.ts'
