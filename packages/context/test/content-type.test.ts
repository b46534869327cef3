import { expect, test } from 'vitest'
import { parseContentType } from '../src/body/content-type.ts'

test.each([
  ['application/json', 'json', undefined],
  ['Application/JSON;Charset=UTF-8', 'json', 'UTF-8'],
  [' application/json ; charset = "utf-8" ', 'json', 'utf-8'],
  ['application/json;', 'json', undefined],
  ['application/json; charset=', 'json', undefined],
  ['application/json charset=utf-8', 'json', 'utf-8'],
  ['application/json,charset=utf-8', 'json', 'utf-8'],
  ['application/json, application/json', 'json', undefined],
  ['application/json; charset=utf-8, application/json; charset=latin1', 'json', 'utf-8'],
  ['application/json;odata.metadata=minimal;charset=utf-8', 'json', 'utf-8'],
  ['application/ld+json; profile="a; charset=b"', 'json', undefined],
  ['application/json; a.b="x;charset=y"', 'json', undefined],
  ['application/json; a="\\"; charset=y"', 'json', undefined],
  ['application/vnd.api+json', 'json', undefined],
  ['text/json', 'json', undefined],
  ['text/plain; note=application/json', 'text', undefined],
  ['text/csv; header=present; charset=windows-1252', 'text', 'windows-1252'],
  ['application/x-www-form-urlencoded; charset=UTF-8', 'urlencoded', 'UTF-8'],
  ['application/x-ndjson', 'bytes', undefined],
  ['application/json-seq', 'bytes', undefined],
  ['multipart/mixed; boundary=a', 'bytes', undefined],
  ['', 'bytes', undefined],
  [undefined, 'bytes', undefined],
])('%j is %s', (header, format, charset) => {
  expect(parseContentType(header)).toMatchObject({ format, charset })
})

test.each([
  ['multipart/form-data; boundary=----WebKitFormBoundaryAb9', '----WebKitFormBoundaryAb9'],
  ['Multipart/Form-Data;BOUNDARY=Ab;charset=UTF-8', 'Ab'],
  ['multipart/form-data; charset=utf-8; boundary="a b,c:d"', 'a b,c:d'],
  ['multipart/form-data; boundary=----=_Part_0/1.2', '----=_Part_0/1.2'],
  ['multipart/form-data, boundary=Ab', 'Ab'],
  ['multipart/form-data, multipart/form-data; boundary=Ab', 'Ab'],
])('finds the boundary in %j', (header, boundary) => {
  expect(parseContentType(header)).toMatchObject({ format: 'multipart', boundary })
})
