import { spawnSync } from 'node:child_process'
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { type Command, command } from '../command.ts'
import { manifest, packageFolder } from '../own-package.ts'
import { oneLine, print } from '../terminal.ts'

/** What a folder may hold and still count as empty. */
const HARMLESS = ['.git', '.DS_Store', '.idea', '.vscode', 'Thumbs.db']

export const newProject: Command = command({
  summary: 'Make a project: a Vite front end, a typed API and a test',
  details: 'DIR must be new or empty. The project gets its own copy of this Turnout, in vendor/.',
  arguments: ['dir'],
  options: { 'no-install': { help: 'Do not run npm install' } },
  run({ dir, 'no-install': noInstall }) {
    refuseOccupied(dir)
    // Put together elsewhere, so that a failure leaves nothing half made.
    const scratch = mkdtempSync(join(tmpdir(), 'turnout-new-'))
    try {
      const project = assemble(scratch, packageName(dir))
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
  print('Running npm install')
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

function assemble(scratch: string, name: string): string {
  const project = join(scratch, 'project')
  cpSync(join(packageFolder, 'packages/cli/starter'), project, { recursive: true })
  // npm leaves a file named .gitignore out of a package.
  renameSync(join(project, 'gitignore'), join(project, '.gitignore'))
  const tarball = packTurnout(join(scratch, 'turnout'))
  const path = `vendor/${basename(tarball)}`
  cpSync(tarball, join(project, path))
  const starter = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'))
  const dependencies = { ...starter.dependencies, turnout: `file:${path}` }
  writeJson(join(project, 'package.json'), { ...starter, name, dependencies })
  return project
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
