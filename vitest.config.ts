import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Vitest would run one file at a time on two cores, while most tests wait for sockets and servers.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // Under Bun, Vitest would take an ES module with a default export, such as zod, for CommonJS.
    deps: { interopDefault: !process.versions.bun },
  },
})
