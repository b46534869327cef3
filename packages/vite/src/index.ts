export type { TurnoutPluginOptions } from './options.ts'
export { turnout } from './plugin.ts'
