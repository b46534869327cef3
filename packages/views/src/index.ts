export type { ViewOptions } from './options.ts'
export { type RenderView, views } from './views.ts'
