// A database's own words quote SQL and values, so they go no further than an error's `cause`.
import { HttpError } from '@turnout/context'
import type { Field } from '../definition/forms/fields.ts'
import { type Reference, type Sources, SPATIAL } from '../definition/sources.ts'
import { badBody, fault } from '../faults.ts'
import type { Stored } from '../sql.ts'
import { asPostgresHolds } from './postgres-value.ts'

type DriverError = Error &
  Partial<Record<'code' | 'sqlState' | 'detail' | 'column' | 'constraint' | 'dataType' | 'routine', string>>
/** `pattern` is for the error's code, a space and its message. Without `ofField`, no field is to blame. */
type Refusal = [pattern: RegExp, status: number, ofField: string, ofRow: string]

const FOREIGN_KEY =
  /^(23503|23001|ER_NO_REFERENCED_ROW|ER_ROW_IS_REFERENCED)|^\w+ FOREIGN KEY constraint failed/
const UNFIT: Refusal = [
  /^(22\w{3} |54000|ER_TRUNCATED_WRONG_VALUE|WARN_DATA_TRUNCATED|ER_INVALID_JSON|ER_JSON_DOCUMENT)|^\w+ (cannot store \w+ value|datatype mismatch|string or blob too big)/,
  422,
  'does not fit its column',
  'A value does not fit its column',
]
const REFUSALS: Refusal[] = [
  [
    /^(23505|ER_DUP_ENTRY)|^\w+ UNIQUE constraint failed/,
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
    /^(23514|23P01|44000|ER_CHECK_CONSTRAINT|ER_VIEW_CHECK_FAILED)|^\w+ (CHECK constraint failed|CONSTRAINT .* failed for)/,
    422,
    'breaks a rule of the database',
    'The row breaks a rule of the database',
  ],
  [
    /^(23502|ER_BAD_NULL_ERROR|ER_NO_DEFAULT_FOR_FIELD)|^\w+ NOT NULL constraint failed/,
    422,
    'is required',
    '',
  ],
  UNFIT,
  [/^(40001|40P01|ER_LOCK_DEADLOCK)/, 409, '', 'Someone else was changing the same rows. Try again'],
  [
    /^(P0001|ER_SIGNAL_EXCEPTION|SQLITE_CONSTRAINT_TRIGGER)/,
    422,
    '',
    'A rule of the database refused the change',
  ],
]
const POLICY: Refusal = [/^42501/, 403, '', 'A row policy of the database refused the change']
/** `node:sqlite` gives the extended result code as a number. */
const SQLITE_CONSTRAINT_TRIGGER = 1811

function refusalFor(error: unknown): Refusal | undefined {
  if (!(error instanceof Error) || error instanceof HttpError) return undefined
  const { code, message, sqlState, routine, errcode } = error as DriverError & { errcode?: number }
  const said = `${errcode === SQLITE_CONSTRAINT_TRIGGER ? 'SQLITE_CONSTRAINT_TRIGGER' : code} ${message}`
  // A missing grant has the same code, and is the application's fault.
  if (POLICY[0].test(said) && routine === 'ExecWithCheckOptions') return POLICY
  return REFUSALS.find(([pattern]) => pattern.test(said)) ?? (sqlState?.startsWith('22') ? UNFIT : undefined)
}

/** Where each database names the column, leaving out the parts that quote values or name the table. */
function namingPart({ code = '', message, detail = '', column, constraint, sqlState }: DriverError): string {
  if (code === 'ER_DUP_ENTRY')
    return message.slice(message.lastIndexOf(' for key ') + 9).replace(/^[^.]*\./, '')
  if (sqlState) {
    const named = /^.*(?:for column|CONSTRAINT(?= \S+ failed)) ((?:`[^`]*`\.?)+|'[^']*')/s.exec(message)?.[1]
    if (named) return named.replace(/^.*`\.`|^[`'][^.`]+\.(?=\S+$)/, '')
    return (
      /FOREIGN KEY \((.*?)\)/.exec(message)?.[1] ??
      /^(?:Column|Field|Check constraint) '(.*)'/.exec(message)?.[1] ??
      ''
    )
  }
  if (/^\d\w{4}$/.test(code)) return column ?? /^Key \((.*?)\)=/.exec(detail)?.[1] ?? constraint ?? ''
  return message.replace(/^.*?(: | column )/, ' ').replace(/(?<=^ |, )[^.,]+\./g, '')
}

const asWords = (text: string): string => `_${text}_`.replace(/[^\p{L}\p{N}]+/gu, '_')

function namedIn(error: DriverError, written: Field[]): Field[] {
  const part = asWords(namingPart(error))
  return written.filter(({ operand }) => {
    const { name, primary, kind, type } = (operand as Reference).column
    if (part.includes(asWords(name)) || (primary && part === '_PRIMARY_')) return true
    // For these MySQL tells only the type.
    if (part === '_' && /JSON/.test(error.code ?? '')) return kind === 'json'
    return /GEOMETRY/.test(error.code ?? '') && SPATIAL.test(type)
  })
}

/** PostgreSQL does not say whose value its type refused, so each is put to it alone. */
async function refusedByType({ db }: Sources, written: Field[], columns: Stored): Promise<Field[]> {
  const refused: Field[] = []
  for (const field of written) {
    const { column } = field.operand as Reference
    const value = columns[column.name] ?? null
    if (value === null || typeof value === 'object') continue
    await asPostgresHolds(db, column, value).catch(
      ({ code }) => /^(2[23]|42601|54)/.test(code) && refused.push(field),
    )
  }
  return refused
}

/** Makes a broken constraint a 4xx about the row. */
export function explainRefusal(error: unknown): unknown {
  const [, status = 500, , ofRow] = refusalFor(error) ?? []
  // A column that needs a value but has no field is the application's fault, and stays a 500.
  return ofRow ? new HttpError(status, ofRow, { cause: error }) : error
}

/** Makes it a 4xx that names the fields, where it can be told which of `written` they are. */
export async function explainSave(
  sources: Sources,
  error: unknown,
  written: Field[],
  columns: Stored,
): Promise<unknown> {
  const details = error as DriverError
  const known = refusalFor(error)
  // Some types call a value that they cannot read a syntax error.
  const isOfType =
    sources.dialect === 'postgres' && (known === UNFIT || details.code === '42601' || details.dataType)
  const refused = isOfType ? await refusedByType(sources, written, columns) : []
  const refusal = known ?? (refused.length > 0 ? UNFIT : undefined)
  if (!refusal) return error
  const [, status, ofField, ofRow] = refusal
  const named = refused.length > 0 ? refused : namedIn(details, written)
  const blamed = named.length === 0 && written.length === 1 && ofRow ? written : named
  if (blamed.length === 0 || !ofField) return explainRefusal(error)
  return badBody(
    blamed.map(({ view }) => fault(view.name, `${view.label} ${ofField}`)),
    status,
    error,
  )
}

/** A deletion can break a foreign key in only one way. */
export function explainDeletion(error: unknown): unknown {
  return refusalFor(error)?.[0] === FOREIGN_KEY
    ? new HttpError(409, 'A row that is still in use cannot be deleted', { cause: error })
    : explainRefusal(error)
}
