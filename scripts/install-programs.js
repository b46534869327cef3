// Installs the programs that tests take from conda-forge, each in ~/.cache/turnout/<name>.
// With no arguments it installs all of them. One that is there already is left alone.
import { spawnSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

/** By name: the package, and the program that shows it to be installed. */
const PROGRAMS = {
  'node-20': ['nodejs=20', 'node'],
  'node-22': ['nodejs=22', 'node'],
  'node-24': ['nodejs=24', 'node'],
  'node-26': ['nodejs=26', 'node'],
  deno: ['deno=2', 'deno'],
  mysql: ['mysql-server=9', 'mysqld'],
}

function fail(message) {
  console.error(message)
  process.exit(1)
}

function install(name) {
  if (!Object.hasOwn(PROGRAMS, name))
    fail(`There is no ${name}. Choose from ${Object.keys(PROGRAMS).join(', ')}.`)
  const [wanted, program] = PROGRAMS[name]
  const folder = join(homedir(), '.cache', 'turnout', name)
  if (spawnSync(join(folder, 'bin', program), ['--version']).status === 0) return
  console.log(`Installing ${wanted} in ${folder}`)
  // What an interrupted run has left.
  if (existsSync(folder)) rmSync(folder, { recursive: true })
  const args = ['create', '--yes', '--quiet', '--prefix', folder, '--override-channels', '-c', 'conda-forge']
  const { error, status } = spawnSync('micromamba', [...args, wanted], { stdio: 'inherit' })
  if (error?.code === 'ENOENT') {
    fail(
      'micromamba is not on PATH. It is one file, and https://mamba.readthedocs.io says how to get it. With Homebrew: brew install micromamba',
    )
  }
  if (status !== 0) fail(`micromamba could not install ${wanted}.`)
}

const asked = process.argv.slice(2)
// `npm test` itself covers Node 20, where that is the one running.
const isNeeded = (name) => name !== 'node-20' || !process.versions.node.startsWith('20.')
for (const name of asked.length > 0 ? asked : Object.keys(PROGRAMS).filter(isNeeded)) install(name)
