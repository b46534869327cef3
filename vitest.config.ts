import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

/** Each takes a minute or more. Vitest goes by a file's size, and would leave some to run alone at the end. */
const SLOW =
  /\/(db\/test\/(databases|node-24)|datatables\/test\/(browser|endpoints)|newcomer|packaging|bundlers)\.test/

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (SLOW.test(moduleId) ? 0 : 1)
    return (await super.sort(files)).sort((first, second) => rank(first) - rank(second))
  }
}

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Vitest would run one file at a time on two cores, while most tests wait for sockets and servers.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    sequence: { sequencer: SlowFirst },
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // Under Bun, Vitest would take an ES module with a default export, such as zod, for CommonJS.
    deps: { interopDefault: !process.versions.bun },
  },
})
