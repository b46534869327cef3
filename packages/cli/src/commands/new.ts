import { spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { cpSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { type Command, command } from '../command.ts'
import { manifest, packageFolder } from '../own-package.ts'
import { oneLine, print } from '../terminal.ts'

/** What a folder may hold and still count as empty. */
const HARMLESS = ['.git', '.DS_Store', '.idea', '.vscode', 'Thumbs.db']

export const newProject: Command = command({
  summary: 'Make a project: a Vite front end, a typed API, tests and a Dockerfile',
  details: 'DIR must be new or empty. The project gets its own copy of this Turnout, in vendor/.',
  arguments: ['dir'],
  options: {
    accounts: { help: 'Add a database, and sign-up, sign-in and sign-out' },
    'no-install': { help: 'Do not run npm install' },
  },
  run({ dir, accounts, 'no-install': noInstall }) {
    refuseOccupied(dir)
    // Put together elsewhere, so that a failure leaves nothing half made.
    const scratch = mkdtempSync(join(tmpdir(), 'turnout-new-'))
    try {
      const project = assemble(scratch, packageName(dir), accounts === true)
      cpSync(project, resolve(dir), { recursive: true, force: false, errorOnExist: true })
    } finally {
      rmSync(scratch, { recursive: true, force: true })
    }
    print(`Made ${dir}`)
    if (!noInstall) install(dir)
    const steps = [
      resolve(dir) !== resolve('.') && `cd ${quoted(dir)}`,
      noInstall && 'npm install',
      'npm run dev',
    ]
    print(`\nNext: ${steps.filter(Boolean).join(' && ')}`)
  },
})

function refuseOccupied(dir: string): void {
  const stats = statSync(dir, { throwIfNoEntry: false })
  if (stats && !stats.isDirectory()) throw new Error(`${dir} is a file. Name a new or empty folder.`)
  if (stats && readdirSync(dir).some((name) => !HARMLESS.includes(name))) {
    throw new Error(`${dir} is not empty. Name a new or empty folder.`)
  }
}

function install(dir: string): void {
  const mayCompile = 'better-sqlite3' in (manifest(dir).dependencies as object)
  print(
    `Running npm install${mayCompile ? '. It may compile the SQLite driver, which takes a minute or two' : ''}`,
  )
  const { status } = spawnSync('npm install', {
    cwd: dir,
    shell: true,
    stdio: ['ignore', 'inherit', 'inherit'],
  })
  if (status !== 0) throw new Error(`The project is made, but npm install failed. Run it again in ${dir}.`)
}

function packageName(dir: string): string {
  const plain = basename(resolve(dir)).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  const name = plain.match(/[a-z\d]+/g)?.join('-') ?? 'app'
  // Under Turnout's own name, the project would import itself.
  return name === 'turnout' ? 'turnout-app' : name
}

function quoted(dir: string): string {
  return /^[\w./:-]+$/.test(dir) ? dir : `'${dir.replaceAll("'", "'\\''")}'`
}

function assemble(scratch: string, name: string, hasAccounts: boolean): string {
  const project = join(scratch, 'project')
  cpSync(join(packageFolder, 'packages/cli/starter'), project, { recursive: true })
  if (hasAccounts) addAccounts(project)
  // npm leaves a file named .gitignore out of a package.
  renameSync(join(project, 'gitignore'), join(project, '.gitignore'))
  const tarball = packTurnout(join(scratch, 'turnout'))
  const path = `vendor/${basename(tarball)}`
  cpSync(tarball, join(project, path))
  const starter = manifest(project)
  const dependencies = { ...(starter.dependencies as object), turnout: `file:${path}` }
  writeJson(join(project, 'package.json'), { ...starter, name, dependencies })
  return project
}

/** Lays the files for accounts over the plain starter. Their package.json lists only what they add. */
function addAccounts(project: string): void {
  const plain = manifest(project)
  cpSync(join(packageFolder, 'packages/cli/starter-accounts'), project, { recursive: true })
  const all = { ...(plain.dependencies as object), ...(manifest(project).dependencies as object) }
  // From 22.16, but for 23, Node's own SQLite will do, so nothing needs to be compiled.
  const hasSqlite =
    process.versions.node.localeCompare('22.16', 'en', { numeric: true }) >= 0 &&
    !process.versions.node.startsWith('23.')
  const needed = Object.entries(all).filter(([name]) => !hasSqlite || name !== 'better-sqlite3')
  writeJson(join(project, 'package.json'), {
    ...plain,
    engines: hasSqlite ? { node: '>=22.16' } : plain.engines,
    dependencies: Object.fromEntries(needed.sort()),
  })
  const settings = [`SECRET=${randomBytes(32).toString('base64url')}`, 'DATABASE_URL=sqlite:data/app.db']
  writeFileSync(join(project, '.env'), `${settings.join('\n')}\n`, { mode: 0o600 })
}

/** Packs what is built, without the scripts and tools that build it, which an installed copy has no source for. */
function packTurnout(folder: string): string {
  const { scripts, devDependencies, overrides, packageManager, ...published } = manifest()
  for (const name of [...published.files, 'README.md', 'LICENSE']) {
    cpSync(join(packageFolder, name), join(folder, name), { recursive: true, dereference: true })
  }
  writeJson(join(folder, 'package.json'), published)
  // Through a shell, because npm is a batch file on Windows.
  const { status, stderr } = spawnSync('npm pack --loglevel=error --pack-destination=.', {
    cwd: folder,
    shell: true,
  })
  if (status !== 0) throw new Error(`Turnout could not be packed for the project: ${oneLine(stderr)}`)
  return join(folder, `turnout-${published.version}.tgz`)
}

function writeJson(file: string, value: object): void {
  writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`)
}
