// Reads a driver's error as a refusal of the values. The database's own words can quote them, so they are never shown.
import { codeOf, messageOf } from '../errors.ts'
import { columnNamed, columnsIn, type TableFacts } from '../schema/table-facts.ts'

export type RefusalKind =
  | 'duplicate'
  | 'missing-parent'
  | 'in-use'
  | 'reference'
  | 'required'
  | 'too-long'
  | 'unfit'
  | 'check'
  | 'trigger'
  | 'policy'

export interface Refusal {
  kind: RefusalKind
  status: 403 | 409 | 422
  /** As they are stored. Empty where they cannot be told. */
  columns: string[]
  /** What to say after a field's name. */
  ofField: string
}

/** The fields of pg's and mysql2's errors that are read here. */
interface DriverError {
  errno?: number
  errcode?: number
  column?: string
  constraint?: string
  detail?: string
  routine?: string
  where?: string
}

/** Tested against PostgreSQL's code, `my` and MySQL's number, or SQLite's message, on which its two drivers agree. */
const KINDS: [RefusalKind, RegExp, status: Refusal['status'], ofField: string][] = [
  ['duplicate', /^(23505|my(1062|1586))$|^UNIQUE constraint failed/, 409, 'is already in use'],
  ['duplicate', /^23P01$/, 409, 'clashes with another row'],
  ['missing-parent', /^my(1216|1452)$/, 409, 'refers to a row that does not exist'],
  ['in-use', /^(23001|my(1217|1451))$/, 409, 'is still in use'],
  ['reference', /^23503$|^FOREIGN KEY constraint failed/, 409, 'refers to a row that does not exist'],
  ['required', /^(23502|my(1048|1263|1364))$|^NOT NULL constraint failed/, 422, 'is required'],
  ['too-long', /^(22001|my1406)$|^string or blob too big/, 422, 'is too long'],
  [
    'unfit',
    /^(22\w{3}|54000|my(126[45]|1292|1300|136[67]|1416|1690|314[0146]|315[78]|3643|3854|3988|613[68]|4078|4079))$|^(cannot store \w+ value|datatype mismatch|malformed JSON)/,
    422,
    'does not fit its column',
  ],
  [
    'check',
    /^(23514|44000|my(1369|3819|4025))$|^CHECK constraint failed/,
    422,
    'breaks a rule of the database',
  ],
  ['trigger', /^(P0001|my1644|trigger)$/, 422, 'breaks a rule of the database'],
  ['policy', /^policy$/, 403, 'is not allowed'],
]

const SQLITE_CONSTRAINT_TRIGGER = 1811

/** PostgreSQL's number of the parameter that it could not read. */
const parameterOf = ({ where = '' }: DriverError): number =>
  Number(/^[^\n]*portal[^\n$]*\$(\d+)/im.exec(where)?.[1])

function signsOf(error: DriverError): string[] {
  const code = codeOf(error)
  if (code.includes('SQLITE')) {
    const isRaised = code === 'SQLITE_CONSTRAINT_TRIGGER' || error.errcode === SQLITE_CONSTRAINT_TRIGGER
    return [messageOf(error), isRaised ? 'trigger' : '']
  }
  if ('sqlMessage' in error) return [`my${error.errno}`]
  if (code === '42501' && error.routine === 'ExecWithCheckOptions') return ['policy']
  // Some types answer bad text with a syntax error.
  return [code === '42601' && parameterOf(error) ? '22P02' : code]
}

const ofConstraint = ({ constraints }: TableFacts, name: string | undefined): string[] | undefined =>
  constraints.find((it) => name && it.name === name)?.columns

/** PostgreSQL checks a length or a precision without saying whose. */
function exceeds(type: string, value: unknown): boolean {
  if (Array.isArray(value)) return value.some((item) => exceeds(type, item))
  const [, name, size, scale = 0] = /^(char|bit|numeric)[a-z ]*\((\d+)(?:,(-?\d+))?\)/.exec(type) ?? []
  if (!name || value === null) return false
  if (name === 'numeric')
    return Math.abs(Number(value)) >= 10 ** (Number(size) - Number(scale)) - 0.5 / 10 ** Number(scale)
  const { length } = [
    ...(typeof value === 'object' ? JSON.stringify(value) : String(value)).replace(/(?<! ) +$/, ''),
  ]
  return type.startsWith('bit(') ? length !== Number(size) : length > Number(size)
}

function onPostgres(error: DriverError, facts: TableFacts, sent: [string, unknown][]): string[] {
  const told = error.column ?? sent[parameterOf(error) - 1]?.[0]
  if (told) return [told]
  const typeOf = (name: string): string => columnNamed(facts, name)?.type ?? ''
  if (codeOf(error).startsWith('22')) {
    const isNumeric = codeOf(error) === '22003'
    const over = sent.filter(
      ([name, value]) => typeOf(name).startsWith('numeric') === isNumeric && exceeds(typeOf(name), value),
    )
    return over.map(([name]) => name)
  }
  if (codeOf(error) === '54000' && !error.constraint) {
    // An entry of an index is too large for its page.
    const indexed = facts.constraints.flatMap(({ columns }) => columns)
    return sent
      .filter(([name, value]) => indexed.includes(name) && String(value).length > 2000)
      .map(([name]) => name)
  }
  // A partition's index has a name of its own, but the detail spells it out.
  const spelled = /^[^(]*\((.*?)\)=\(/.exec(error.detail ?? '')?.[1] ?? ''
  return ofConstraint(facts, error.constraint) ?? columnsIn(spelled, facts.columns)
}

/** Each pattern is tied to the start or the end of the message, away from the value that it quotes. */
function onMysql(message: string, facts: TableFacts): string[] {
  const own = (name = ''): string =>
    name.startsWith(`${facts.name}.`) ? name.slice(facts.name.length + 1) : name
  const reference = /^Cannot add or update a child row.*? FOREIGN KEY \((.*?)\) REFERENCES/.exec(message)
  if (reference) return columnsIn(reference[1] as string, facts.columns)
  const rule =
    /^(?:Check constraint '|CONSTRAINT `)(.*?)['`] (?:is violated|failed)/.exec(message) ??
    /for key '([^']*)'$/.exec(message)
  // MariaDB names a column's own check after the column.
  if (rule) return ofConstraint(facts, own(rule[1])) ?? [own(rule[1])]
  const column =
    /^(?:Column|Field) '(.*?)' /.exec(message) ?? /['`]([^'`]*)['`](?: at row \d+|\.)?$/.exec(message)
  return column ? [own(column[1])] : []
}

function onSqlite(message: string, facts: TableFacts, sent: [string, unknown][]): string[] {
  if (message === 'datatype mismatch') return facts.primaryKey
  if (message.startsWith('FOREIGN KEY')) {
    const isSent = (name: string): boolean =>
      sent.some(([it, value]) => value !== null && it.toLowerCase() === name.toLowerCase())
    const suspects = facts.constraints.filter(
      ({ kind, columns }) => kind === 'foreign' && columns.some(isSent),
    )
    return suspects.length === 1 ? (suspects[0]?.columns ?? []) : []
  }
  const said = /(?:failed:|column) (.*)/s.exec(message)?.[1] ?? ''
  const named = ofConstraint(facts, /^index '(.*)'$/.exec(said)?.[1] ?? said)
  if (named) return named
  if (message.startsWith('CHECK')) return columnsIn(said, facts.columns)
  const prefix = `${facts.name}.`.toLowerCase()
  return said
    .split(', ')
    .flatMap((name) => (name.toLowerCase().startsWith(prefix) ? name.slice(prefix.length) : []))
}

/**
 * What a failed write was refused for, or undefined if the error is of another kind. `values` are what was written,
 * by their stored names and in the order of the statement's parameters.
 */
export function readRefusal(
  error: unknown,
  facts?: TableFacts,
  values: Record<string, unknown> = {},
): Refusal | undefined {
  if (!(error instanceof Error)) return undefined
  const details = error as DriverError
  const signs = signsOf(details)
  const found = KINDS.find(([, pattern]) => signs.some((sign) => pattern.test(sign)))
  if (!found) return undefined
  const [kind, , status, ofField] = found
  if (!facts || kind === 'in-use' || kind === 'trigger' || kind === 'policy')
    return { kind, status, ofField, columns: [] }

  const sent = Object.entries(values)
  let names: string[]
  if (facts.dialect === 'mysql') names = onMysql(error.message, facts)
  else if (facts.dialect === 'sqlite') names = onSqlite(error.message, facts, sent)
  // The constraint of a row that is still in use is another table's.
  else if (kind === 'reference') names = ofConstraint(facts, details.constraint) ?? []
  else names = onPostgres(details, facts, sent)
  if (names.length === 0 && sent.length === 1 && (kind === 'unfit' || kind === 'too-long'))
    names = Object.keys(values)
  return {
    kind,
    status,
    ofField,
    columns: [...new Set(names.flatMap((name) => columnNamed(facts, name)?.name ?? []))],
  }
}
