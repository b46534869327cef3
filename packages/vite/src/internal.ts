// For the `turnout` command. None of this is published.
export { EntryRun } from './entry-run.ts'
export { readEnvFile } from './env-file.ts'
