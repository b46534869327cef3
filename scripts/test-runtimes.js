// Runs the behaviour suite on each runtime that Turnout supports, but for the Node that `npm test` uses.
import { execFileSync, spawnSync } from 'node:child_process'
import { tmpdir } from 'node:os'

/** Packages on npm that bring a runtime's binary. */
const RUNTIMES = ['node@20', 'node@24', 'bun@1.5.0']
const SUITE = ['node_modules/vitest/vitest.mjs', 'run', 'packages/app/test', '--silent=passed-only']

/** For Bun: leaves out the files and the suites that test Node's servers. */
const NODE_FILES = 'body-connections,body-scarcity,server,signals,static-sockets,tls-http2,upload-clients'
const FETCH_HALF = [
  `--exclude=**/{${NODE_FILES}}.test.ts`,
  '--testNamePattern=^(?!.*(on node:http|through app\\.handler|Under a Node server))',
]

const root = new URL('..', import.meta.url)
const ownNode = `node@${process.versions.node.split('.')[0]}`

function binaryOf(runtime) {
  const args = ['--yes', '--prefer-offline', runtime, '--print', 'process.execPath']
  // Outside the checkout, whose package.json and node_modules npx would consult.
  return execFileSync('npx', args, { cwd: tmpdir(), encoding: 'utf8' }).trim()
}

function passes(runtime) {
  const binary = binaryOf(runtime)
  const version = execFileSync(binary, ['--version'], { encoding: 'utf8' }).trim().replace(/^v/, '')
  const [name, wanted] = runtime.split('@')
  if (!`${version}.`.startsWith(`${wanted}.`)) throw new Error(`Asked for ${runtime}, npx gave ${version}.`)
  console.log(`\nThe behaviour suite on ${name} ${version}`)
  const only = name === 'bun' ? FETCH_HALF : []
  return spawnSync(binary, [...SUITE, ...only], { cwd: root, stdio: 'inherit' }).status === 0
}

const asked = process.argv.slice(2)
const runtimes = asked.length > 0 ? asked : RUNTIMES.filter((runtime) => runtime !== ownNode)
const failed = runtimes.filter((runtime) => !passes(runtime))
if (failed.length > 0) {
  console.error(`The behaviour suite failed on ${failed.join(' and ')}.`)
  process.exit(1)
}
