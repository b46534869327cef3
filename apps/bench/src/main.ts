// npm run bench [-- NAME [its arguments]]
import { spawnSync } from 'node:child_process'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'

const BENCHMARKS = [
  'requests',
  'start-up',
  'lookup',
  'logging',
  'type-check',
  'scale',
  'growth',
  'middleware',
  'db',
  'datatables',
]
const PROGRAMS = { wrk: 'wrk', curl: 'curl', taskset: 'util-linux' }

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

const [chosen, ...rest] = process.argv.slice(2)
if (chosen && !BENCHMARKS.includes(chosen))
  fail(`There is no benchmark '${chosen}'. Choose from ${BENCHMARKS.join(', ')}.`)
if (process.platform !== 'linux' || availableParallelism() < 2)
  fail('The benchmarks need Linux and two cores.')
for (const [program, debianPackage] of Object.entries(PROGRAMS)) {
  if (spawnSync(program, ['--version']).error) {
    fail(`The benchmarks need ${program}. Install it with: sudo apt-get install ${debianPackage}`)
  }
}

console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}. Run nothing else meanwhile.`,
)
for (const name of chosen ? [chosen] : BENCHMARKS) {
  console.log(`\n## ${name}\n`)
  const { status } = spawnSync(
    process.execPath,
    ['--expose-gc', join(import.meta.dirname, `${name}.js`), ...rest],
    {
      stdio: 'inherit',
    },
  )
  if (status !== 0) process.exitCode = 1
}
