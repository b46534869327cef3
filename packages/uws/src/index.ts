export type { UWebSockets } from './engine.ts'
export { listen } from './listen.ts'
export type { UwsListening, UwsListenOptions } from './options.ts'
