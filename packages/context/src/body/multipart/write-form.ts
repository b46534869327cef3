import type { Form } from './form-builder.ts'

/** A form that has been parsed, as a multipart body again: its fields in UTF-8, then its files. */
export async function* writeForm({ pairs, files }: Form, boundary: string): AsyncGenerator<Buffer> {
  const head = (name: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`
  for (const [name, value] of pairs) yield Buffer.from(`${head(name)}\r\n\r\n${value}\r\n`)
  for (const file of files) {
    yield Buffer.from(
      `${head(file.field)}; filename=${quoted(file.path)}\r\nContent-Type: ${file.type}\r\n\r\n`,
    )
    yield* file.stream()
    yield Buffer.from('\r\n')
  }
  yield Buffer.from(`--${boundary}--\r\n`)
}

function quoted(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`
}
