import type { Sheet } from './sheet.ts'

/** What a spreadsheet would run as a formula, also after the white space that some of them trim. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/

export async function* toCsv({ columns, batches }: Sheet): AsyncGenerator<string> {
  const { stringify } = await import('csv-stringify/sync')
  const guard = (text: string): string =>
    FORMULA.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text
  // Excel splits at semicolons in some countries, so those are quoted too.
  const options = {
    record_delimiter: '\r\n',
    quoted_match: /[\r\n;\t]/,
    quoted_empty: columns.length === 1,
    cast: { boolean: String, string: guard },
  }
  // The byte-order mark makes Excel read UTF-8. It waits for the first rows, so that a failed query is still an error reply.
  let head = `\uFEFF${stringify([columns.map(({ label }) => label)], options)}`
  for await (const rows of batches) {
    yield head + stringify(rows, options)
    head = ''
  }
}
