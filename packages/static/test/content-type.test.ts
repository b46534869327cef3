import { expect, test } from 'vitest'
import { contentTypeOfFile, isCompressible } from '../src/http/content-type.ts'

test.each(['app.js', 'app.mjs', 'widget.umd.cjs'])('%s has a type that browsers run', (name) => {
  const type = contentTypeOfFile(name)
  expect([type, isCompressible(type)]).toEqual(['text/javascript; charset=utf-8', true])
})
