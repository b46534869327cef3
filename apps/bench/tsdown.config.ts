import { defineConfig } from 'tsdown'

// Built, so that no TypeScript loader takes part in what is measured.
export default defineConfig({
  entry: ['src/*.ts', 'src/servers/*.ts'],
  platform: 'node',
  fixedExtension: false,
  dts: false,
  deps: { skipNodeModulesBundle: true, neverBundle: [/^turnout/] },
})
