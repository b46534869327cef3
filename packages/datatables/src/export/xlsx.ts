import { Readable } from 'node:stream'
import type { ColumnView, Value } from '../protocol.ts'
import type { Sheet } from './sheet.ts'

/** Excel's limits. The first row of each sheet holds the labels. */
const ROWS_A_SHEET = 1_048_575
const CHARACTERS_A_CELL = 32_767

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`
/** The cell styles after the plain one and the labels'. The last 21 are for 0 to 20 decimals. */
const FORMATS = [
  'yyyy-mm-dd',
  'yyyy-mm-dd hh:mm:ss',
  '0',
  ...Array.from({ length: 21 }, (_, decimals) => `#,##${(0).toFixed(decimals)}`),
]
const STYLE = { label: 1, date: 2, datetime: 3, whole: 4, decimals: 5 }
const eachFormat = (part: (id: number, code: string) => string): string =>
  FORMATS.map((code, index) => part(164 + index, code)).join('')
const STYLES = `<styleSheet ${MAIN}><numFmts count="${FORMATS.length}">${eachFormat((id, code) => `<numFmt numFmtId="${id}" formatCode="${code}"/>`)}</numFmts><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="${FORMATS.length + 2}"><xf/><xf fontId="1" applyFont="1"/>${eachFormat((id) => `<xf numFmtId="${id}" applyNumberFormat="1"/>`)}</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
}

/** XML cannot hold control characters, so the format spells them `_x0001_`. */
function escapeText(text: string): string {
  return text.replace(
    /[&<>"\uFFFE\uFFFF]|(?![\t\n])\p{Cc}|_(?=x[\da-f]{4}_)/giu,
    (character) =>
      ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).padStart(4, '0').toUpperCase()}_`,
  )
}

const lettersAt = (index: number): string =>
  (index < 26 ? '' : lettersAt(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))

function numberStyle(value: number, decimals: number | undefined): string {
  if (decimals !== undefined) return ` s="${STYLE.decimals + Math.min(decimals, 20)}"`
  // Excel would show a bar code as 4.00638E+12.
  return Number.isInteger(value) && Math.abs(value) >= 1e11 ? ` s="${STYLE.whole}"` : ''
}

/** Text goes in as an inline string, which is never a formula. A label has no `column`. */
function cell(place: string, value: Value, column: ColumnView | undefined): string {
  if (value === null) return ''
  if (typeof value === 'boolean') return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`
  // Excel keeps 15 digits.
  if (typeof value === 'number' && Math.abs(value) < 1e15)
    return `<c r="${place}"${numberStyle(value, column?.decimals)}><v>${value}</v></c>`
  const text = String(value)
  const type = column?.type
  if (type === 'date' || type === 'datetime') {
    const days = Date.parse(text) / 86_400_000 + 25_569
    // Before March 1900, its calendar is wrong or absent.
    if (days >= 61 && /^\d{4}-\d\d-\d\d(T.*Z)?$/.test(text))
      return `<c r="${place}" s="${STYLE[type]}"><v>${days}</v></c>`
  }
  const style = column ? '' : ` s="${STYLE.label}"`
  return `<c r="${place}"${style} t="inlineStr"><is><t xml:space="preserve">${escapeText(text.slice(0, CHARACTERS_A_CELL))}</t></is></c>`
}

/** The parts that list the sheets, and so come last. */
function indexParts(title: string, sheetCount: number): Record<string, string> {
  const each = (part: (number: number) => string): string =>
    Array.from({ length: sheetCount }, (_, index) => part(index + 1)).join('')
  const name = [...title.replace(/[\\/?*[\]:']/g, ' ').trim()].slice(0, 26).join('') || 'Sheet'
  const type = (path: string, kind: string): string =>
    `<Override PartName="/xl/${path}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`
  const link = (id: string, kind: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATION}/${kind}" Target="${target}"/>`
  const links = (content: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${content}</Relationships>`
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${type('workbook', 'sheet.main')}${type('styles', 'styles')}${each((number) => type(`worksheets/sheet${number}`, 'worksheet'))}</Types>`,
    '_rels/.rels': links(link('rId1', 'officeDocument', 'xl/workbook.xml')),
    'xl/_rels/workbook.xml.rels': links(
      link('rId0', 'styles', 'styles.xml') +
        each((number) => link(`rId${number}`, 'worksheet', `worksheets/sheet${number}.xml`)),
    ),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${each((number) => `<sheet name="${escapeText(name)}${number > 1 ? ` ${number}` : ''}" sheetId="${number}" r:id="rId${number}"/>`)}</sheets></workbook>`,
    'xl/styles.xml': STYLES,
  }
}

export async function* toXlsx(
  { title, columns, batches }: Sheet,
  rowsASheet: number = ROWS_A_SHEET,
): AsyncGenerator<Uint8Array> {
  const { ZipFile } = await import('yazl')
  const zip = new ZipFile()
  const output = zip.outputStream as Readable
  const letters = columns.map((_, index) => lettersAt(index))
  const line = (values: Value[], number: number): string =>
    `<row r="${number}">${values.map((value, index) => cell(`${letters[index]}${number}`, value, number === 1 ? undefined : columns[index])).join('')}</row>`

  // The first rows are awaited before any byte goes out, so that a failed query is still an error reply.
  let waiting: Value[][] = (await batches.next()).value ?? []
  async function* sheet(number: number): AsyncGenerator<string> {
    yield `${XML}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols><col min="1" max="${columns.length}" width="20" customWidth="1"/></cols><sheetData>${line(
      columns.map(({ label }) => label),
      1,
    )}`
    for (let count = 0; waiting.length > 0 && count < rowsASheet; ) {
      yield waiting
        .splice(0, rowsASheet - count)
        .map((values) => line(values, ++count + 1))
        .join('')
      if (waiting.length === 0) waiting = (await batches.next()).value ?? []
    }
    yield '</sheetData></worksheet>'
    if (waiting.length > 0) return addSheet(number + 1)
    for (const [path, content] of Object.entries(indexParts(title, number)))
      zip.addBuffer(Buffer.from(XML + content), path)
    zip.end()
  }
  function addSheet(number: number): void {
    const content = Readable.from(sheet(number), { objectMode: false }).on('error', (error) =>
      output.destroy(error),
    )
    zip.addReadStream(content, `xl/worksheets/sheet${number}.xml`, { compressionLevel: 3 })
  }

  try {
    addSheet(1)
    yield* output
  } finally {
    await batches.return(undefined)
  }
}
