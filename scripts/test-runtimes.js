// Runs the behaviour suite on each runtime that Turnout supports, but for the Node that `npm test` uses.
// Name some to run only those, as in `npm run test:runtimes -- node-26 deno`.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'

const RUNTIMES = ['node-26', 'node-24', 'node-22', 'node-20', 'deno', 'bun']
/** Bun's makers publish it on npm, where it is newer than on conda-forge. */
const BUN = 'bun@1.5.0'
/** The suite mostly waits for sockets and timers, so runtimes run side by side. */
const AT_ONCE = 4

/** One process runs all files, which spares each its own start and its own copy of the source. */
const SUITE = [
  'run',
  'packages/app/test',
  '--no-isolate',
  '--maxWorkers=1',
  '--silent=passed-only',
  '--reporter=dot',
]
/** These start a program of their own, which is the same whatever runs the test. */
const OTHER_PROGRAMS = { files: ['hosts-workerd'], suites: ['Chromium'] }
/** These test Node's servers, or count with its promise hooks. */
const NODE_ONLY = {
  files: [
    'body-connections',
    'body-scarcity',
    'hosts-*',
    'server*',
    'signals',
    'static-sockets',
    'tls-http2',
    'upload-clients',
  ],
  suites: ['on node:http', 'through app\\.handler', 'Under a Node server', 'adds no promise'],
}

const root = new URL('..', import.meta.url)

/** The program, and the arguments that come before a script. */
function commandOf(runtime) {
  if (runtime === 'bun') {
    const args = ['--yes', '--prefer-offline', BUN, '--print', 'process.execPath']
    // Outside the checkout, whose package.json and node_modules npx would consult.
    return [execFileSync('npx', args, { cwd: tmpdir(), encoding: 'utf8' }).trim()]
  }
  execFileSync(process.execPath, ['scripts/install-programs.js', runtime], { cwd: root, stdio: 'inherit' })
  const folder = join(homedir(), '.cache', 'turnout', runtime, 'bin')
  return runtime === 'deno'
    ? [join(folder, 'deno'), 'run', '--allow-all', '--no-lock', '--node-modules-dir=manual']
    : [join(folder, 'node')]
}

async function passes(runtime, [program, ...flags]) {
  const left = runtime.startsWith('node') ? [OTHER_PROGRAMS] : [OTHER_PROGRAMS, NODE_ONLY]
  const filters = [
    ...left.flatMap(({ files }) => files.map((file) => `--exclude=**/${file}.test.ts`)),
    `--testNamePattern=^(?!.*(${left.flatMap(({ suites }) => suites).join('|')}))`,
  ]
  const child = spawn(program, [...flags, 'node_modules/vitest/vitest.mjs', ...SUITE, ...filters], {
    cwd: root,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const [output, errors, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  const [version] = /\d+\.\d+\.\d+/.exec(execFileSync(program, ['--version'], { encoding: 'utf8' }))
  console.log(
    `\nThe behaviour suite on ${runtime.split('-')[0]} ${version}\n${output}${status === 0 ? '' : errors}`,
  )
  return status === 0
}

const asked = process.argv.slice(2)
const ownNode = `node-${process.versions.node.split('.')[0]}`
const runtimes = asked.length > 0 ? asked : RUNTIMES.filter((runtime) => runtime !== ownNode)
const unknown = runtimes.find((runtime) => !RUNTIMES.includes(runtime))
if (unknown) throw new Error(`There is no runtime ${unknown}. Choose from ${RUNTIMES.join(', ')}.`)

const waiting = runtimes.map((runtime) => [runtime, commandOf(runtime)])
const failed = []
async function work() {
  for (let next = waiting.shift(); next; next = waiting.shift())
    if (!(await passes(...next))) failed.push(next[0])
}
await Promise.all(Array.from({ length: AT_ONCE }, work))
if (failed.length > 0) {
  console.error(`The behaviour suite failed on ${failed.join(' and ')}.`)
  process.exit(1)
}
