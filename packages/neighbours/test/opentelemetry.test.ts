import { createRequire } from 'node:module'
import { until } from '@turnout/testing'
import { afterEach, expect, onTestFinished, test } from 'vitest'
import { hasBinary } from '../../uws/test/engine.ts'
import { failingRoutes, silently } from './failing-routes.ts'
import { startRecipe } from './recipe.ts'

// Vitest would import other builds of these than Node gives the recipe.
const require = createRequire(import.meta.url)
const { context, propagation, SpanKind, SpanStatusCode, trace } = require('@opentelemetry/api')
const {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} = require('@opentelemetry/sdk-trace-node')

const [TRACE, CALLER] = ['4bf92f3577b34da6a3ce929d0e0e4736', '00f067aa0ba902b7']
const headers = { traceparent: `00-${TRACE}-${CALLER}-01` }

afterEach(() => {
  for (const api of [trace, context, propagation]) api.disable()
})

async function start(options) {
  const changes = {
    ...silently,
    'const exporter': 'export const exporter',
    ConsoleSpanExporter: 'InMemorySpanExporter',
    BatchSpanProcessor: 'SimpleSpanProcessor',
  }
  const { send, exported } = await startRecipe('libraries.md#opentelemetry', { changes, ...options })
  const spans = (count: number) =>
    until(() => exported.exporter.getFinishedSpans().length >= count && exported.exporter.getFinishedSpans())
  return { send, spans }
}

test.each(hasBinary ? [false, true] : [false])(
  "a request has one span, named by its pattern, under its caller's and over its handler's (uws: %s)",
  async (uws) => {
    const extend = (app) =>
      app.post('/notes/:id', async (ctx) => {
        trace
          .getTracer('test')
          .startSpan(`save ${await ctx.getBody()}`)
          .end()
      })
    const { send, spans } = await start({ uws, extend })
    await send('/notes/7?token=secret', { headers })
    const [child, request] = await spans(2)
    expect([child.name, request.name, request.kind]).toEqual(['load note', 'GET /notes/:id', SpanKind.SERVER])
    expect(request.attributes).toEqual({
      'http.request.method': 'GET',
      'http.route': '/notes/:id',
      'url.path': '/notes/7',
      'http.response.status_code': 200,
    })
    expect([request.spanContext().traceId, request.parentSpanContext.spanId]).toEqual([TRACE, CALLER])
    expect(child.parentSpanContext.spanId).toBe(request.spanContext().spanId)

    await Promise.all([1, 2, 3].map((id) => send(`/notes/${id}`, { json: id })))
    const later = (await spans(8)).slice(2)
    expect(later).toHaveLength(6)
    for (const id of [1, 2, 3]) {
      const own = later.find(({ attributes }) => attributes['url.path'] === `/notes/${id}`)
      expect(own.parentSpanContext).toBeUndefined()
      expect(later.find(({ name }) => name === `save ${id}`).parentSpanContext.spanId).toBe(
        own.spanContext().spanId,
      )
    }
  },
)

test("a span ends however its request does, and is an error only for the server's faults", async () => {
  const routes = failingRoutes()
  const { send, spans } = await start({ extend: routes.add })
  for (const path of ['/throws', '/handled', '/unavailable', '/refuses', '/missing/7']) await send(path)
  await routes.breakHalfWay(send)
  await routes.leave(send, '/waits')
  await spans(7)
  await routes.leaveWhileSending(send)
  const seen = (await spans(8)).map(({ name, attributes, status, events }) => [
    name,
    attributes['http.response.status_code'],
    status.code === SpanStatusCode.ERROR,
    events[0]?.attributes['exception.message'],
  ])
  expect(seen).toEqual([
    ['GET /throws', 500, true, 'Thrown'],
    ['GET /handled', 502, true, 'Handled'],
    ['GET /unavailable', 503, true, undefined],
    ['GET /refuses', 403, false, undefined],
    ['GET', 404, false, undefined],
    ['GET /breaks', 200, true, 'Broke half way'],
    ['GET /waits', undefined, false, undefined],
    ['POST /reads', undefined, false, undefined],
  ])
})

test("the span of the automatic instrumentation gets the route's name", async () => {
  const exporter = new InMemorySpanExporter()
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
  const { send, exported } = await startRecipe('libraries.md#with-automatic-instrumentation')
  onTestFinished(() => exported.instrumentation.disable())
  await send('/notes/7', { headers })
  await until(() => exporter.getFinishedSpans().length > 0)
  expect(exporter.getFinishedSpans()).toMatchObject([
    {
      name: 'GET /notes/:id',
      attributes: { 'http.route': '/notes/:id' },
      parentSpanContext: { spanId: CALLER },
    },
  ])
})
