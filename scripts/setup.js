// Installs the workspace, then runs the given tasks of turbo.json. It needs only Node and npm, so that every
// command of the README works on a fresh clone.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
const env = { TURBO_TELEMETRY_DISABLED: '1', npm_config_update_notifier: 'false', ...process.env }

function run(command) {
  // Through a shell, because npx is a batch file on Windows.
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

// Without scripts, since `prepare` would build what turbo may have in its cache.
run(
  `npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`,
)
run(`npx turbo run ${process.argv.slice(2).join(' ')} --output-logs=new-only`)
