import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Schema, validateFields } from '@turnout/app'
import { checkOptions, hasMethods, isText, type Rules } from '@turnout/options'
import { readEnvFile } from './env-file.ts'

export interface ReadEnvOptions {
  /** The file to read, if it exists, or false for none. By default `.env`, in the working directory. */
  file?: string | URL | false | undefined
}

type Variables = Record<string, string | undefined>

/** What the schema libraries say of a missing name, which adds nothing. */
const STOCK_MESSAGE = /^(invalid |must be |required)/i

const RULES: Rules = {
  file: ['a path, a file URL or false', (file) => file === false || file instanceof URL || isText(file)],
}

/**
 * Typed settings from the environment, and from `.env` for the names that the environment lacks. It changes neither.
 * A failure lists every name that is missing or unfit, and none of their values.
 *
 * @example
 * const env = await readEnv(z.object({ PORT: z.int().default(3000), SECRET: z.string().min(32) }))
 */
export async function readEnv<Settings>(
  schema: Schema<Settings>,
  options: ReadEnvOptions = {},
): Promise<Settings> {
  if (!hasMethods(schema?.['~standard'], 'validate')) {
    throw new TypeError('readEnv() needs one schema for all its names, such as z.object({ PORT: z.int() }).')
  }
  checkOptions('readEnv()', options, RULES)
  const { file = defaultFile() } = options
  const path = file instanceof URL ? fileURLToPath(file) : file && resolve(file)
  const variables: Variables = { ...(path ? readEnvFile(path) : {}), ...process.env }
  const result = await validate(schema, variables)
  if (!result.faults) return result.value
  const lines = new Set(result.faults.map(({ path, message }) => describe(path[0], message, variables)))
  const places = path ? `the environment or in ${path}` : 'the environment'
  const message = `Some settings are missing or unfit. Set them in ${places}.\n  ${[...lines].join('\n  ')}`
  throw Object.assign(new Error(message), { code: 'ERR_SETTINGS' })
}

/** An empty value, as Compose gives for an unset one, counts as absent unless the schema takes it. */
async function validate<Settings>(schema: Schema<Settings>, variables: Variables) {
  const result = await validateFields(schema, variables)
  const empty =
    result.faults?.map(({ path }) => String(path[0])).filter((name) => variables[name] === '') ?? []
  if (empty.length === 0) return result
  return validateFields(
    schema,
    Object.fromEntries(Object.entries(variables).filter(([name]) => !empty.includes(name))),
  )
}

/** A built app may be started from anywhere, so a file beside its server.js comes first. */
function defaultFile(): string {
  const beside = resolve(process.env.TURNOUT_BUILD_DIR ?? '', '.env')
  return existsSync(beside) ? beside : '.env'
}

function describe(name: string | number | undefined, message: string, variables: Variables): string {
  if (name === undefined) return message
  const value = variables[name]
  if (value === undefined) return `${name} is missing${STOCK_MESSAGE.test(message) ? '' : `: ${message}`}`
  if (value === '') return `${name} is empty`
  // A message of the app's own may quote it. A short value is more likely to be part of a word, or a limit.
  return `${name}: ${value.length > 5 ? message.replaceAll(value, '…') : message}`
}
