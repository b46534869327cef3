export * from '@turnout/context'
export * from '@turnout/logger'
export {
  type ParamsOf,
  type ParamTypes,
  Router,
  type RouterConfig,
  type StaticOptions,
} from '@turnout/router'
export type { Listening, ListenOptions } from './adapters/node/listen-options.ts'
export { App } from './app.ts'
export type { AppOptions } from './options.ts'
export { compose } from './running/compose.ts'
