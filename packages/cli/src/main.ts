import type { Command } from './command.ts'
import { build } from './commands/build.ts'
import { make } from './commands/make.ts'
import { migrate, migrations, rollback } from './commands/migrations.ts'
import { newProject } from './commands/new.ts'
import { openapi } from './commands/openapi.ts'
import { routes } from './commands/routes.ts'
import { seed } from './commands/seed.ts'
import { serve } from './commands/serve.ts'
import { types } from './commands/types.ts'
import { manifest } from './own-package.ts'
import { exit, print, printError, table } from './terminal.ts'

const COMMANDS = new Map<string, Command>(
  Object.entries({
    new: newProject,
    build,
    routes,
    openapi,
    serve,
    migrate,
    rollback,
    migrations,
    seed,
    types,
    make,
  }),
)

/** Runs the `turnout` command, and ends the process. */
export async function main(words: string[]): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early. The work goes on: it may be a migration.
    if (error.code === 'EPIPE') return
    printError(error)
    process.exitCode = 1
  })
  process.once('beforeExit', () =>
    fail('The command cannot finish: its code waits for something that never comes.'),
  )
  process.once('uncaughtException', fail)
  try {
    await run(words)
  } catch (error) {
    return fail(error)
  }
  await exit(Number(process.exitCode ?? 0))
}

function fail(error: unknown): Promise<never> {
  printError(error)
  if (process.env.TURNOUT_DEBUG) console.error(error)
  return exit(1)
}

async function run([name, ...words]: string[]): Promise<void> {
  const isHelp = (word: string): boolean => word === '--help' || word === '-h'
  if (name === 'help' && words[0]) return run([words[0], '--help'])
  if (name === undefined || name === 'help' || isHelp(name)) return print(overview())
  if (name === '--version' || name === '-v') return print(manifest().version)
  const command = COMMANDS.get(name)
  if (!command) throw new Error(`There is no command "${name}". Use ${[...COMMANDS.keys()].join(', ')}.`)
  if (words.some(isHelp)) print(command.help(name))
  else await command.run(name, words)
}

function overview(): string {
  const rows = [...COMMANDS].map(([name, it]) => [`  ${[name, ...it.arguments].join(' ')}`, it.summary])
  return `Usage: turnout COMMAND [options]\n\n${table(rows)}\n\nEach command has --help. --version shows the version.`
}
