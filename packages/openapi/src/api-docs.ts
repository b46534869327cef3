import { createRequire } from 'node:module'
import { basename, dirname, resolve } from 'node:path'
import { type Html, html, Router, type RunningApp } from '@turnout/app'
import type { OpenApiDocument } from './document.ts'
import { openapi } from './openapi.ts'
import { checkOpenApiOptions, type OpenApiOptions } from './options.ts'

const NO_VIEWER = 'The page to try the API needs the package rapidoc. Install it with: npm install rapidoc'

/**
 * A router with a page to try the API at its root, and the document at `openapi.json`. The page needs the
 * package rapidoc, and loads nothing from another host.
 *
 * @example
 * app.mount('/docs', apiDocs({ title: 'Notes', version: '1.0.0' }))
 */
export function apiDocs(options: OpenApiOptions): Router {
  checkOpenApiOptions('apiDocs()', options)
  const router = new Router()
  const meta = { hidden: true }
  // The router can be mounted in several Apps, and the routes of one that has started are final.
  const documents = new WeakMap<RunningApp, Promise<OpenApiDocument>>()
  const documentOf = (app: RunningApp): Promise<OpenApiDocument> => {
    const document = documents.get(app) ?? openapi(app, options)
    documents.set(app, document)
    return document
  }

  router.get('/', { meta }, async (ctx) => {
    if (findViewer(ctx.app)) return page(await documentOf(ctx.app), ctx.mountPath)
    ctx.log.warn(NO_VIEWER)
    return ctx.abort(501, NO_VIEWER)
  })

  router.get('/openapi.json', { meta }, (ctx) => {
    ctx.setHeader('cache-control', 'no-cache')
    return documentOf(ctx.app)
  })

  router.get('/viewer.js', { meta }, (ctx) => {
    const file = findViewer(ctx.app) ?? ctx.abort(501, NO_VIEWER)
    return ctx.staticFile(basename(file), { root: dirname(file) })
  })

  return router
}

/** Beside Turnout or the program; else in the App's root, for a Turnout that is linked and so cannot see its peers. */
function findViewer(app: RunningApp): string | undefined {
  // A CommonJS bundle has no `import.meta.url`.
  const program = process.argv[1] && resolve(process.argv[1])
  for (const from of [import.meta.url, program, resolve(app.getConfig('root'), 'package.json')]) {
    if (!from) continue
    try {
      return createRequire(from).resolve('rapidoc')
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
    }
  }
  return undefined
}

// No inline script, so that a strict Content-Security-Policy needs no nonce.
function page({ info: { title }, components: { securitySchemes } }: OpenApiDocument, home: string): Html {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<link rel="icon" href="data:,">
<script type="module" src="${home}/viewer.js"></script>
<rapi-doc spec-url="${home}/openapi.json" render-style="read" show-header="false"
  show-method-in-nav-bar="as-colored-text" schema-style="table" allow-authentication="${securitySchemes ? 'true' : 'false'}"></rapi-doc>
<noscript>This page needs JavaScript. Here is <a href="${home}/openapi.json">the OpenAPI document</a>.</noscript>
</html>
`
}
