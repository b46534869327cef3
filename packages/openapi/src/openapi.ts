import type { Route, RunningApp } from '@turnout/app'
import type { OpenApiDocument, Operation } from './document.ts'
import { labelOf, metaOf, type OpenApiMeta } from './meta.ts'
import { Describer } from './operations/describer.ts'
import { SecuritySchemes } from './operations/guards.ts'
import { PathTable } from './operations/path-table.ts'
import { type Placement, placementsOf } from './operations/placement.ts'
import { describeErrors } from './operations/problems.ts'
import { describeBody, describeParameters } from './operations/request.ts'
import { describeResponses } from './operations/responses.ts'
import { checkOpenApiOptions, checkSchemes, type OpenApiOptions } from './options.ts'
import { Components } from './schemas/components.ts'

/**
 * The OpenAPI 3.1 document of the routes declared so far. What it cannot describe is left open, with one
 * warning a route in the App's log.
 *
 * @example
 * const document = await openapi(app, { title: 'Notes', version: '1.0.0' })
 */
export async function openapi(
  app: Pick<RunningApp, 'routes' | 'getConfig'>,
  options: OpenApiOptions,
): Promise<OpenApiDocument> {
  if (typeof (app as Partial<RunningApp> | undefined)?.request !== 'function')
    throw new TypeError("openapi() takes an App. For a Router, pass new App().mount('/api', router).")
  checkOpenApiOptions('openapi()', options)
  const components = new Components()
  const errorDescriber = new Describer(components)
  const errors = await describeErrors(options.errors, errorDescriber)
  const paths = new PathTable()
  const securitySchemes = new SecuritySchemes(options.securitySchemes)

  const routes = app
    .routes()
    .map((route) => ({ route, meta: metaOf(route), describer: new Describer(components) }))
    .filter(({ meta }) => !meta.hidden)
  // Replies first: where a named schema differs between the two sides, the reply's keeps the plain name.
  const described = []
  for (const { route, meta, describer } of routes) {
    checkSchemes(`The meta of ${labelOf(route)}`, meta.security, options)
    described.push({
      route,
      meta,
      describer,
      responses: await describeResponses(route, meta, errors, describer),
    })
  }
  const placements: Placement[] = []
  for (const { route, meta, describer, responses } of described) {
    const operation = await describeOperation(route, meta, responses, describer)
    placements.push(...placementsOf(route, operation, securitySchemes, describer.gaps))
  }
  for (const { place } of placements.sort((one, other) => one.rank - other.rank)) place(paths)

  const warn = (what: string, { gaps }: Describer) =>
    gaps.size > 0 &&
    app.getConfig('logger').warn(`OpenAPI cannot fully describe ${what}: ${[...gaps].join('; ')}`)
  warn('the option errors', errorDescriber)
  for (const { route, describer } of routes) warn(labelOf(route), describer)

  const { title, version, description, servers = serversOf(app), security, tags } = options
  const document = {
    openapi: '3.1.0',
    info: { title, version, description },
    servers,
    security,
    tags,
    paths,
    components: { schemas: components.schemas, securitySchemes },
  }
  // Drops what is undefined, and leaves no object shared between two places.
  return JSON.parse(JSON.stringify(document))
}

async function describeOperation(
  { name, options }: Route,
  meta: OpenApiMeta,
  responses: Operation['responses'],
  describer: Describer,
): Promise<Operation> {
  const { summary, description, tags, security, deprecated } = meta
  const parameters = [
    ...(await describeParameters(options.query, 'query', describer)),
    ...(await describeParameters(options.headers, 'header', describer)),
  ]
  const requestBody = await describeBody(options.body, meta, describer)
  return {
    operationId: name,
    summary,
    description,
    tags,
    security,
    deprecated,
    parameters,
    requestBody,
    responses,
  }
}

/** Where links point: the path of `origin`, if it has one, takes the place of `base`. */
function serversOf(app: Pick<RunningApp, 'getConfig'>): OpenApiOptions['servers'] {
  const origin = app.getConfig('origin')
  const { origin: host = '', pathname = '/' } = origin === undefined ? {} : new URL(origin)
  const url = host + (pathname === '/' ? encodeURI(app.getConfig('base')) : pathname)
  return url === '' ? undefined : [{ url }]
}
