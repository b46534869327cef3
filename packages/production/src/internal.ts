// For the `turnout` command. None of this is published.
export { readEnvFile } from './env-file.ts'
