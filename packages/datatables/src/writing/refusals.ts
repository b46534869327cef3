import { HttpError } from '@turnout/context'
import type { Field } from '../definition/fields.ts'
import { badBody, fault } from '../faults.ts'

const FOREIGN_KEY = /^(23503|ER_NO_REFERENCED_ROW|ER_ROW_IS_REFERENCED)|FOREIGN KEY constraint failed/
const REFUSALS: [RegExp, status: number, ofField: string, ofRow: string][] = [
  [
    /^(23505|ER_DUP_ENTRY)|UNIQUE constraint failed/,
    409,
    'is already in use',
    'Another row has the same values',
  ],
  [
    FOREIGN_KEY,
    409,
    'refers to a row that does not exist',
    'The row is still in use, or refers to one that does not exist',
  ],
  [
    /^(23514|23P01|ER_CHECK_CONSTRAINT)|CHECK constraint failed|CONSTRAINT .* failed for/,
    422,
    'breaks a rule of the database',
    'The row breaks a rule of the database',
  ],
  [/^(23502|ER_BAD_NULL_ERROR|ER_NO_DEFAULT_FOR_FIELD)|NOT NULL constraint failed/, 422, 'is required', ''],
  [
    /^(22\w{3} |ER_DATA_TOO_LONG|ER_WARN_DATA_OUT_OF_RANGE|ER_TRUNCATED_WRONG_VALUE|WARN_DATA_TRUNCATED)/,
    422,
    'does not fit its column',
    'A value does not fit its column',
  ],
  [/^(40001|40P01|ER_LOCK_DEADLOCK)/, 409, '', 'Someone else was changing the same rows. Try again'],
]

/** Where each database names the column, leaving out the parts that quote values. */
function namingPart(error: Record<string, string | undefined>): string {
  const { code, message = '', detail = '', column, constraint } = error
  if (code === 'ER_DUP_ENTRY') return message.slice(message.lastIndexOf(' for key '))
  if (code?.startsWith('ER_'))
    return /FOREIGN KEY \((.*?)\)/.exec(message)?.[1] ?? /for column .*|.*/s.exec(message)?.[0] ?? ''
  return (
    column ?? /^Key \((.*?)\)=/.exec(detail)?.[1] ?? constraint ?? message.replace(/(?<=[:,] )[^.,]+\./g, '')
  )
}

const asWords = (text: string): string => `_${text}_`.replace(/[^\p{L}\p{N}]+/gu, '_')

/** Makes a broken constraint a 4xx that names the fields, where the database tells which of `written` they are. */
export function explainRefusal(error: unknown, written: Field[] = []): unknown {
  if (!(error instanceof Error) || error instanceof HttpError) return error
  const details = error as unknown as Record<string, string | undefined>
  const refusal = REFUSALS.find(([pattern]) => pattern.test(`${details.code} ${error.message}`))
  if (!refusal) return error
  const [, status, ofField, ofRow] = refusal
  const part = asWords(namingPart(details)).replace('_PRIMARY_', '_ _')
  const named = written.filter(
    ({ operand: { column } }) =>
      part.includes(asWords(String(column?.name))) || (column?.primary && part.includes('_ _')),
  )
  const blamed = named.length === 0 && written.length === 1 && ofRow ? written : named
  if (blamed.length > 0 && ofField)
    return badBody(
      blamed.map(({ view }) => fault(view.name, `${view.label} ${ofField}`)),
      status,
      error,
    )
  // A column that needs a value but has no field is the application's fault, and stays a 500.
  return ofRow ? new HttpError(status, ofRow, { cause: error }) : error
}

/** A deletion can break a foreign key in only one way. */
export function explainDeletion(error: Error & { code?: string }): unknown {
  return FOREIGN_KEY.test(`${error.code} ${error.message}`)
    ? new HttpError(409, 'A row that is still in use cannot be deleted', { cause: error })
    : explainRefusal(error)
}
