import { validate } from '@readme/openapi-parser'
import { App, type AppOptions, Logger } from '@turnout/app'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect } from 'vitest'
import { type OpenApiDocument, type OpenApiOptions, openapi } from '../src/index.ts'

export const about = { title: 'Notes', version: '1.0.0' }
export const ok = () => 'ok'
export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

/** Compiles a schema of the document, which also shows that its references lead somewhere. */
export function compile(document: OpenApiDocument, schema: object) {
  const ajv = new Ajv2020({ strict: false, validateFormats: false })
  return ajv.compile({ ...schema, components: document.components })
}

/** The document of the routes that `declare` adds, once independent validators have accepted it. */
export async function documentOf(
  declare: (app: App) => unknown,
  options: Partial<OpenApiOptions> = {},
  appOptions: AppOptions = {},
) {
  const warnings: string[] = []
  const app = new App({
    logger: new Logger({ sink: ({ message }) => warnings.push(message) }),
    ...appOptions,
  })
  declare(app)
  const document = await openapi(app, { ...about, ...options })
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true, warnings: [] })

  // That validator does not look inside schemas.
  const schemas = new Set(Object.values(document.components.schemas).map((schema) => JSON.stringify(schema)))
  JSON.stringify(document.paths, (key, value) => {
    if (key !== 'schema') return value
    schemas.add(JSON.stringify(value))
  })
  const ajv = new Ajv2020({ strict: false, validateFormats: false })
  for (const schema of schemas) expect(ajv.validateSchema(JSON.parse(schema)), schema).toBe(true)
  return { app, document, paths: document.paths, warnings }
}
