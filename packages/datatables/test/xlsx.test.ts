import { buffer } from 'node:stream/consumers'
import { strFromU8, unzipSync } from 'fflate'
import readWorkbook from 'read-excel-file/node'
import { expect, test } from 'vitest'
import { toXlsx } from '../src/export/xlsx.ts'

async function workbookOf(columns, rows, rowsASheet?) {
  async function* batches() {
    yield* rows
  }
  return readWorkbook(await buffer(toXlsx({ title: 'In/out', columns, batches: batches() }, rowsASheet)))
}

test('goes on in another sheet when one is full, and adds no empty one', async () => {
  const sheets = await workbookOf([{ label: 'N' }], [[[1], [2], [3]], [[4]], []], 2)
  expect(sheets).toEqual([
    { sheet: 'In out', data: [['N'], [1], [2]] },
    { sheet: 'In out 2', data: [['N'], [3], [4]] },
  ])
})

test('has room for more than 26 columns', async () => {
  const numbers = Array.from({ length: 60 }, (_, index) => index)
  const [{ data }] = await workbookOf(
    numbers.map(() => ({ label: 'N' })),
    [[numbers]],
  )
  expect(data[1]).toEqual(numbers)
})

test('shows a number with its decimals, and a long one in full', async () => {
  async function* batches() {
    yield [[1234.5, 4006381333931, 7]]
  }
  const columns = [{ label: 'Price', decimals: 2 }, { label: 'Code' }, { label: 'Count' }]
  const parts = unzipSync(await buffer(toXlsx({ title: 'Parts', columns, batches: batches() })))
  const [sheet, styles] = ['worksheets/sheet1', 'styles'].map((name) => strFromU8(parts[`xl/${name}.xml`]))
  const cellStyles = styles.split('<cellXfs')[1].match(/<xf.*?>/g)
  const formats = [...sheet.matchAll(/<c r="[A-C]2"(?: s="(\d+)")?/g)].map(([, style = 0]) => {
    const id = /numFmtId="\d+"/.exec(cellStyles[style])?.[0]
    return id && new RegExp(`${id} formatCode="(.*?)"`).exec(styles)[1]
  })
  expect(formats).toEqual(['#,##0.00', '0', undefined])
})

test('writes as text what Excel would change or refuse', async () => {
  const columns = [{ label: 'Value', type: 'date' }]
  const [{ data }] = await workbookOf(columns, [
    [[9007199254740991], ['1850-01-01'], ['x'.repeat(40_000)], ['a\u0001b']],
  ])
  expect(data.slice(1, 4).flat()).toEqual(['9007199254740991', '1850-01-01', 'x'.repeat(32_767)])
  expect(data[4][0]).toBe('a\u0001b')
})
