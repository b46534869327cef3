// Loaded with the first multipart body, so that an app without uploads never reads it.
export { FormBuilder } from './form-builder.ts'
export { createMultipartParser } from './multipart-parser.ts'
export { Spool } from './spool.ts'
