import { defineConfig } from 'tsdown'
import { elementBuild } from './packages/datatables/element-build.ts'
import { markTypeExports } from './scripts/mark-type-exports.ts'

const library = defineConfig({
  entry: {
    index: 'packages/app/src/index.ts',
    container: 'packages/container/src/index.ts',
    context: 'packages/context/src/index.ts',
    datatables: 'packages/datatables/src/index.ts',
    db: 'packages/db/src/index.ts',
    logger: 'packages/logger/src/index.ts',
    middleware: 'packages/middleware/src/index.ts',
    router: 'packages/router/src/index.ts',
    views: 'packages/views/src/index.ts',
  },
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: { oxc: { stripInternal: true } },
  plugins: [markTypeExports],
})

export default [library, elementBuild]
