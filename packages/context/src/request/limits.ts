/** What a request may hold. Each limit is inclusive. */
export interface Limits {
  /** Bytes of a buffered body once inflated, and of a multipart form's fields together. */
  body: number
  /** Nesting of a JSON body. */
  depth: number
  /** Fields of a form. */
  fields: number
  /** Bytes of one uploaded file. */
  fileSize: number
  /** Uploaded files. */
  fileCount: number
  /** Bytes of a multipart or streamed body in all. */
  uploadSize: number
}

const MIB = 1024 * 1024

export const DEFAULT_LIMITS: Readonly<Limits> = {
  body: 4 * MIB,
  depth: 256,
  fields: 10_000,
  fileSize: 256 * MIB,
  fileCount: 100,
  uploadSize: 1024 * MIB,
}
