import { expect, test } from 'vitest'
import { dayListSpelling, daySpelling } from '../browser/spelling/days.ts'
import { numberListSpelling, numberSpelling } from '../browser/spelling/numbers.ts'

/** Each value with the texts that mean it, and then those that must get a message. */
function expectReadings(spelling, meant, refused) {
  for (const [value, texts] of Object.entries<string[]>(meant)) {
    for (const text of [...texts, spelling.show(value)]) expect.soft(spelling.read(text), text).toBe(value)
  }
  for (const text of refused) expect.soft(spelling.read(text), text).toBeUndefined()
}

test.for(['en-US', 'de-DE', 'fr-FR', 'ar-EG'])(
  'reads the numbers that mean one thing everywhere, in %s',
  (locale) => {
    expectReadings(
      numberSpelling(false, locale),
      {
        '12.50': ['12,50', '12.50', ' +12,50 ', '１２．５０', '١٢٫٥٠'],
        '-1234.5': ['-1,234.5', '-1.234,5', '−1 234,5', '-1\u202f234.5', "-1'234.5"],
        '1234567': ['1,234,567', '1.234.567', '12,34,567', '1 234 567'],
        '1234.567': ['1,234.567', '1.234,567', '1 234,567', '1234,567'],
        '0.125': ['0,125', '.125'],
        '1.5e3': ['1,5e3'],
        '9007199254740993.01': [],
      },
      [
        '12,5,0',
        '1,23.4',
        '1.2.3',
        '1 2',
        '12 kg',
        '$5',
        '5%',
        '(5)',
        '5-',
        '1e',
        '-',
        ',',
        '0x10',
        '2²',
        '½',
      ],
    )
  },
)

test("takes one mark before three digits for a fraction only if it is the user's own", () => {
  expectReadings(numberSpelling(false, 'en-US'), { '1.250': ['1.250'] }, ['1,250'])
  expectReadings(numberSpelling(false, 'de-DE'), { '1.250': ['1,250'] }, ['1.250'])
  expectReadings(numberSpelling(true, 'en-US'), { '1250': ['1,250'] }, [])
  expect(numberSpelling(false, 'de-DE').wanted).toBe('a number, such as 1234,5')
})

test('parts a list of numbers only at commas that belong to none', () => {
  expectReadings(
    numberListSpelling(false, 'en-US'),
    { '1.5,2.5': ['1.5,2.5', '1.5; 2.5'], '1,2,3': ['1,2,3,'] },
    ['12,50', '1,250'],
  )
  expectReadings(numberListSpelling(false, 'de-DE'), { '12.50,3': ['12,50, 3', '12,50;3'] }, ['1,2,3'])
  expectReadings(numberListSpelling(true, 'en-US'), { '12,50': ['12,50'] }, ['1,000'])
})

test("reads a date in its format's order, by the month's name, or as ISO", () => {
  expectReadings(
    daySpelling('DD/MM/YYYY', 'de-DE'),
    {
      '2024-12-25': [
        '25.12.2024',
        '25122024',
        '2024-12-25',
        '25 Dec 2024',
        'December 25th, 2024',
        '25. Dez. 2024',
      ],
      '2024-03-01': ['1/3/2024', '1 März 2024'],
    },
    [
      '12/25/2024',
      '25/12/24',
      '25 Dec 24',
      '12/2024',
      '1122024',
      'Dec 2024',
      '25 Foo 2024',
      '1 Ju 2024',
      '31/2/2024',
      '2024-02-30',
      '2024/05/02',
      '1/2/0024',
      '1/2/2024 10:00',
      '1/2/2024 BC',
    ],
  )
  expectReadings(daySpelling('MM/DD/YYYY', 'en-US'), { '2024-01-03': ['1/3/2024', '3 jan 2024'] }, [
    '25/12/2024',
  ])
  expectReadings(daySpelling('YYYY-DD-MM', 'en-US'), { '2024-02-05': ['2024-05-02'] }, ['2024-05-13'])
  expectReadings(daySpelling('YYYY年MM月DD日', 'ja-JP'), { '2024-12-05': ['２０２４年12月5日'] }, [])
  expectReadings(
    dayListSpelling('DD/MM/YYYY', 'en-US'),
    { '2024-02-01,2024-12-25': ['1/2/2024, 25 Dec 2024'] },
    ['1/2/2024, 5'],
  )
})
