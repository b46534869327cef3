import { realpathSync } from 'node:fs'
import { relative } from 'node:path'
import type { Plugin } from 'vite'
import { refreshLoadedVariables } from './env-file.ts'
import { ENVIRONMENT, LiveApp } from './live-app.ts'
import { checkPluginOptions, findEntry, type TurnoutPluginOptions } from './options.ts'
import { Pages } from './pages.ts'
import { sharePort } from './shared-port.ts'

/**
 * Serves an App and its front end on Vite's port, and swaps the App when a server file is saved.
 *
 * @example
 * export default defineConfig({ plugins: [turnout({ entry: 'server.ts' })] })
 */
export function turnout(options: TurnoutPluginOptions): Plugin {
  checkPluginOptions(options)
  // A restart may use this plugin for a new server before it closes the old one.
  const liveApps = new WeakMap<object, LiveApp>()
  let entry = ''

  return {
    name: 'turnout',
    // For `turnout build`, which reads the entry from Vite's config.
    api: { entry: options.entry },
    // So that the middleware of other plugins comes before the App, which answers everything.
    enforce: 'post',
    apply: (_, { command, isPreview }) => command === 'serve' && !isPreview,

    config: ({ server }) => ({
      appType: 'custom',
      // Vite's own would answer the App's preflights, and let other local origins read the API.
      server: { cors: server?.cors ?? false },
      environments: { [ENVIRONMENT]: { consumer: 'server', resolve: { external: ['turnout'] } } },
    }),

    async configureServer(server) {
      const vite = await import('vite')
      entry = vite.normalizePath(realpathSync(findEntry(options.entry, server.config)))
      if (server.config.envDir) refreshLoadedVariables(server.config.envDir)
      const pages = new Pages(server)
      const live = new LiveApp(vite, server, pages, { ...options, entry })
      liveApps.set(live.environment, live)
      return sharePort(server, live, pages)
    },

    load: {
      order: 'pre',
      handler(id) {
        if (this.environment.name !== 'client' || id.split('?')[0] !== entry) return
        const name = relative('.', entry)
        this.error(
          `Code for the browser imports the server's entry, ${name}. For types, write "import type".`,
        )
      },
    },

    hotUpdate: {
      order: 'post',
      handler({ file, modules }) {
        const live = liveApps.get(this.environment)
        if (!live) return undefined
        live.noticeChange(file, modules.length > 0)
        return []
      },
    },

    async closeBundle() {
      await liveApps.get(this.environment)?.close()
    },
  }
}
