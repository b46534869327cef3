import { existsSync, readFileSync } from 'node:fs'
import { parseEnv } from 'node:util'

// Adds .env to the environment, if there is one. trimStart() drops the byte order mark that some editors write.
const file = new URL('../.env', import.meta.url)
const text = existsSync(file) ? readFileSync(file, 'utf8').trimStart() : ''
for (const [name, value] of Object.entries(parseEnv(text))) process.env[name] ??= value
