import { gunzipSync } from 'node:zlib'
import serverless from 'serverless-http'
import { describe, expect, test } from 'vitest'
import { makeApi } from './hosts/api.ts'
import { testApi } from './hosts/api-suite.ts'

const CLIENT = '192.0.2.7'
const lists = (pairs) => {
  const all = {}
  for (const [name, value] of pairs) all[name] = [...(all[name] ?? []), value]
  return all
}

function version2({ method, url, headers: { cookie, ...headers }, body }, routeKey) {
  const http = { method, path: url.pathname, protocol: 'HTTP/1.1', sourceIp: CLIENT }
  return {
    version: '2.0',
    routeKey,
    rawPath: url.pathname,
    rawQueryString: url.search.slice(1),
    cookies: cookie?.split('; '),
    headers,
    requestContext: { domainName: url.host, http, requestId: 'id', routeKey, stage: '$default' },
    ...body,
  }
}

/** A request in each of the shapes that AWS documents. */
const FORMATS = {
  'API Gateway, payload 1.0': ({ method, url, headers, body }) => ({
    resource: '/{proxy+}',
    path: url.pathname,
    httpMethod: method,
    headers,
    multiValueHeaders: lists(Object.entries(headers)),
    queryStringParameters: url.search ? Object.fromEntries(url.searchParams) : null,
    multiValueQueryStringParameters: url.search ? lists(url.searchParams) : null,
    requestContext: {
      identity: { sourceIp: CLIENT },
      path: `/prod${url.pathname}`,
      requestId: 'id',
      stage: 'prod',
    },
    body: null,
    ...body,
  }),
  'API Gateway, payload 2.0': (request) => version2(request, 'ANY /{proxy+}'),
  'a function URL': (request) => version2(request, '$default'),
  'a load balancer with multi-value headers': ({ method, url, headers, body }) => ({
    requestContext: { elb: { targetGroupArn: 'arn' } },
    httpMethod: method,
    path: url.pathname,
    // It leaves the query as the client encoded it.
    multiValueQueryStringParameters: lists(url.search.match(/[^?&]+/g)?.map((pair) => pair.split('=')) ?? []),
    multiValueHeaders: lists(Object.entries(headers)),
    body: '',
    ...body,
  }),
}

async function toEvent(format, path, init) {
  const request = new Request(`https://api.example${path}`, init)
  const bytes = Buffer.from(await request.arrayBuffer())
  const isText =
    request.headers.get('content-type') === 'application/json' && !request.headers.has('content-encoding')
  const body = bytes.length > 0 && {
    body: bytes.toString(isText ? 'utf8' : 'base64'),
    isBase64Encoded: !isText,
  }
  const forwarded = { host: 'api.example', 'x-forwarded-for': CLIENT, 'x-forwarded-proto': 'https' }
  const headers = { ...forwarded, ...Object.fromEntries(request.headers) }
  const event = FORMATS[format]({ method: request.method, url: new URL(request.url), headers, body })
  return JSON.parse(JSON.stringify({ isBase64Encoded: false, ...event }))
}

/** What a client would get, from the fields that this event's sender reads. */
function toResponse(event, result) {
  const { headers = {}, multiValueHeaders = {}, cookies = [], statusCode, body, isBase64Encoded } = result
  const read = event.version
    ? { ...headers, 'set-cookie': cookies }
    : { ...(event.requestContext.elb ? {} : headers), ...multiValueHeaders }
  const lines = Object.entries(read).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value]),
  )
  const bytes = Buffer.from(body, isBase64Encoded ? 'base64' : 'utf8')
  const reply = { status: statusCode, headers: new Headers(lines) }
  return new Response(reply.headers.get('content-encoding') === 'gzip' ? gunzipSync(bytes) : bytes, reply)
}

describe.each(Object.keys(FORMATS))('An API under AWS Lambda, called by %s', (format) => {
  const handler = serverless(makeApi().handler, { binary: true })
  const ask = async (path, init) => {
    const event = await toEvent(format, path, init)
    return toResponse(event, JSON.parse(JSON.stringify(await handler(structuredClone(event), {}))))
  }

  testApi(ask)

  test("knows the client's address and the public URL", async () => {
    expect(await (await ask('/ip')).json()).toEqual([CLIENT, 'https://api.example'])
  })
})
