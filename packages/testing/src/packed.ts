import { execFile } from 'node:child_process'
import { cpSync, existsSync, symlinkSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { promisify } from 'node:util'

const checkout = resolve(import.meta.dirname, '../../..')

/**
 * The environment of a user's terminal: without what npm and vitest add, by which a child would find this
 * checkout's packages and settings.
 */
export function userEnvironment(): NodeJS.ProcessEnv {
  const added =
    /^(npm_(package|lifecycle)_|npm_config_local_prefix$|INIT_CWD$|NODE_(PATH|ENV)$|VITEST|FORCE_COLOR$)/
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name))
  const PATH = process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(checkout))
    .join(delimiter)
  return { ...Object.fromEntries(kept), PATH, npm_config_audit: 'false', npm_config_update_notifier: 'false' }
}

/** Runs a program as a user would in `cwd`, and gives its output. A failure's message holds all that it printed. */
export async function runAsUser(cwd: string, program: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { cwd, env: userEnvironment() })).stdout
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string }
    throw new Error(`${message}\n${stdout}`)
  }
}

/** Fills `folder` with what a clone would hold if everything in this checkout were committed. */
export async function copyCheckout(folder: string): Promise<void> {
  const names = await runAsUser(
    checkout,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  )
  for (const name of names.split('\0')) {
    if (name && existsSync(join(checkout, name))) cpSync(join(checkout, name), join(folder, name))
  }
}

/**
 * Runs `npm pack` in `folder`, and gives the tarball's path. It works on a copy, because packing rebuilds
 * dist/, which other tests are reading.
 */
export async function packTurnout(folder: string): Promise<string> {
  const source = join(folder, 'source')
  await copyCheckout(source)
  symlinkSync(join(checkout, 'node_modules'), join(source, 'node_modules'), 'junction')
  const output = await runAsUser(source, 'npm', 'pack', '--loglevel=error', `--pack-destination=${folder}`)
  return join(folder, output.trim().split('\n').at(-1) ?? '')
}
