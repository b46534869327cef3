import { compose } from '@turnout/app'
import { openapi } from '@turnout/openapi'
import { expect, test } from 'vitest'
import { jwtAuth } from '../src/index.ts'
import { appWith, SECRET } from './support.ts'

const info = { title: 'Notes', version: '1' }

test.each([
  [{}, { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' }],
  [{ scheme: 'Token' }, { type: 'apiKey', in: 'header', name: 'Authorization' }],
  [{ cookie: 'jwt' }, { type: 'apiKey', in: 'cookie', name: 'jwt' }],
])(
  'the OpenAPI document has the scheme of jwtAuth(%j), and which routes need it',
  async (options, scheme) => {
    const tokens = jwtAuth({ secret: SECRET, ...options })
    const { app } = appWith(tokens)
    app.get('/both', tokens.optional, compose(tokens), () => 'for users').get('/open', () => 'for all')
    const { components, paths } = await openapi(app, info)
    expect(components.securitySchemes).toMatchObject({ jwt: scheme })
    for (const path of ['/me', '/both']) expect(paths[path].get.security).toEqual([{ jwt: [] }])
    expect(new Set(paths['/feed'].get.security)).toEqual(new Set([{ jwt: [] }, {}]))
    expect(paths['/open'].get.security).toBeUndefined()
  },
)
