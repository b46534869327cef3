import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'
import { elementBuild } from './packages/datatables/element-build.ts'
import { escapeLetters } from './scripts/escape-letters.ts'
import { markTypeExports } from './scripts/mark-type-exports.ts'
import { pointAugmentations } from './scripts/point-augmentations.ts'
import { suitBundlers } from './scripts/suit-bundlers.ts'

/** Small parts of the core that other chunks use too. In a file each, they would slow every start. */
const SHARED =
  /context[\\/]src[\\/](http-error|body[\\/](byte-collector|content-type|unawaited|urlencoded)|reply[\\/](json|reply))\.ts$/

const library = defineConfig({
  entry: {
    index: 'packages/app/src/index.ts',
    auth: 'packages/auth/src/index.ts',
    cli: 'packages/cli/src/index.ts',
    container: 'packages/container/src/index.ts',
    context: 'packages/context/src/index.ts',
    datatables: 'packages/datatables/src/index.ts',
    db: 'packages/db/src/index.ts',
    logger: 'packages/logger/src/index.ts',
    middleware: 'packages/middleware/src/index.ts',
    openapi: 'packages/openapi/src/index.ts',
    production: 'packages/production/src/index.ts',
    router: 'packages/router/src/index.ts',
    uws: 'packages/uws/src/index.ts',
    views: 'packages/views/src/index.ts',
    vite: 'packages/vite/src/index.ts',
  },
  // An install from a git URL has no workspace links.
  alias: {
    '@turnout/production/internal': fileURLToPath(
      new URL('packages/production/src/internal.ts', import.meta.url),
    ),
  },
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: { oxc: { stripInternal: true } },
  outputOptions: {
    codeSplitting: { groups: [{ name: 'shared', test: SHARED }] },
    // Editors read these from the type files, and Node would have to scan them at every start.
    comments: { jsdoc: false },
  },
  plugins: [markTypeExports, pointAugmentations, ...suitBundlers, escapeLetters],
})

export default [library, elementBuild]
