import { App } from '@turnout/app'
import { type OpenApiDocument, openapi } from '../src/index.ts'

const app = new App()

app.post(
  '/',
  { meta: { tags: ['Notes'], uploads: { photo: {} }, responses: { 204: 'Saved' }, mine: 1 } },
  () => {},
)
// @ts-expect-error: tags are a list
app.get('/', { meta: { tags: 'Notes' } }, () => {})
// @ts-expect-error: the option is `multiple`
app.put('/', { meta: { uploads: { photo: { many: true } } } }, () => {})

openapi(app, { title: 'Notes', version: '1' }) satisfies Promise<OpenApiDocument>
// @ts-expect-error: the version is missing
openapi(app, { title: 'Notes' })
