// Makes sure that this checkout has a SQLite driver. Node 22.16 and later bring their own. On older ones
// better-sqlite3 is built here, on first need, because building it at install would delay everybody.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'

const require = createRequire(new URL('../packages/db/package.json', import.meta.url))
const folder = dirname(require.resolve('better-sqlite3/package.json'))

/** Asks a fresh process, since a binary built for another Node can crash the one that loads it. */
function runs(code) {
  return spawnSync(process.execPath, ['-e', code], { cwd: folder, stdio: 'ignore' }).status === 0
}

const nodeHasDriver = () => runs("require('node:sqlite').StatementSync.prototype.setReturnArrays.name")
const driverIsBuilt = () => runs("new (require('./'))(':memory:').close()")

if (!nodeHasDriver() && !driverIsBuilt()) {
  console.log(
    `Compiling the SQLite driver (better-sqlite3) for Node ${process.versions.node}. This happens once, ` +
      'and takes a minute or two unless a ready-made binary can be downloaded.',
  )
  const build = spawnSync('npm run install', {
    cwd: folder,
    shell: true,
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
    env: { JOBS: 'max', ...process.env },
  })
  if (!driverIsBuilt()) {
    console.error(`${build.stdout}${build.stderr}`)
    console.error(
      'The SQLite driver could not be compiled. Install python3, make and a C++ compiler, or use Node 22.16 ' +
        'or later, which needs none.',
    )
    process.exit(1)
  }
  console.log('The SQLite driver is ready.')
}
