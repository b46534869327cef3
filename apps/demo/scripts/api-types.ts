// Writes the front end's types from the server's routes. Run it after changing a route: npm run api-types
import { writeFile } from 'node:fs/promises'
import openapiTS, { astToString } from 'openapi-typescript'
import { App } from 'turnout'
import { openapi } from 'turnout/openapi'
import { about, api } from '../server/api.ts'

const document = await openapi(new App().mount('/api', api), about)
const types = await openapiTS(JSON.stringify(document), { defaultNonNullable: false })
const notice = '// Written by scripts/api-types.ts. Do not edit.\n\n'
await writeFile(new URL('../client/api-types.ts', import.meta.url), notice + astToString(types))
