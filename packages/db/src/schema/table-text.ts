// Just enough reading of `create table` text to change one clause and leave the others as they were written.
import type { DialectName } from '../dialect.ts'

export interface Token {
  /** The space and comments before it. */
  lead: string
  /** A word, a quoted name, a string, a sign, or a whole group in parentheses. */
  text: string
}

// MySQL keeps real clauses in comments that start with `/*!`, so those count as tokens.
const space = /(?:\s|--.*|\/\*(?!M?!)[\s\S]*?\*\/)*/y
const piece =
  /'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|\/\*[\s\S]*?\*\/|[\w$\u0080-\uffff]+|[\s\S]/y

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index
  return pattern.exec(text)?.[0] ?? ''
}

export function tokenize(sql: string): Token[] {
  const tokens: Token[] = []
  let depth = 0
  for (let index = 0; ; ) {
    const lead = matchAt(space, sql, index)
    const text = matchAt(piece, sql, index + lead.length)
    if (!text) return tokens
    index += lead.length + text.length
    if (depth > 0) (tokens.at(-1) as Token).text += lead + text
    else tokens.push({ lead, text })
    if (text === '(') depth++
    if (text === ')') depth--
  }
}

const toText = (tokens: Token[]): string => tokens.map(({ lead, text }) => lead + text).join('')
export const word = (token: Token | undefined): string => token?.text.toLowerCase() ?? ''
export const isGroup = (token: Token | undefined): boolean => word(token).startsWith('(')

export function unquote({ text }: Token): string {
  const mark = text[0] as string
  if (mark === '[') return text.slice(1, -1)
  return '"\'`'.includes(mark) ? text.slice(1, -1).replaceAll(mark + mark, mark) : text
}

/** The comma-separated items inside a group. */
export function itemsOf(group: Token): Token[][] {
  const items: Token[][] = [[]]
  for (const token of tokenize(group.text.slice(1, -1))) {
    if (token.text === ',') items.push([])
    else items.at(-1)?.push(token)
  }
  return items
}

export interface Clause {
  /** Its first keyword, past any `constraint name`: `not`, `default`, `primary`, `references`. Or `type`. */
  kind: string
  name?: string
  tokens: Token[]
}

/** A column with its clauses, or with no `column` the table's own constraints. */
export interface Item {
  column?: Token
  clauses: Clause[]
}

const tableWords = ['constraint', 'primary', 'unique', 'check', 'foreign']
const columnWords = [...tableWords, 'not', 'null', 'default', 'collate', 'references', 'generated', 'as']
const mysqlWords = [...columnWords, 'character', 'auto_increment', 'comment', 'on', 'invisible']
/** What follows one of these belongs to it, as in `default null` and `on delete set default`. */
const joiningWords = ['constraint', 'default', 'not', 'set', 'always', 'collate', 'references']

function toClauses(tokens: Token[], starters: string[]): Clause[] {
  const clauses: Clause[] = [{ kind: 'type', tokens: [] }]
  for (const [index, token] of tokens.entries()) {
    const open = clauses.at(-1) as Clause
    const afterSetDefault = word(tokens[index - 2]) === 'set'
    const isJoined = joiningWords.includes(word(tokens[index - 1])) && !afterSetDefault
    const starts = starters.includes(word(token)) && !isJoined && word(tokens[index + 1]) !== 'deferrable'
    if (open.kind === 'constraint' && open.tokens.length === 2) {
      Object.assign(open, { kind: word(token), name: unquote(open.tokens[1] as Token) }).tokens.push(token)
    } else if (starts) clauses.push({ kind: word(token), tokens: [token] })
    else open.tokens.push(token)
  }
  return clauses
}

export interface TableText {
  items: Item[]
  /** What follows the columns, such as `strict`. */
  options: string
}

export function parseTable(dialect: DialectName, sql: string): TableText {
  const tokens = tokenize(sql)
  const body = tokens.findIndex(isGroup)
  const isMysql = dialect === 'mysql'
  const items = itemsOf(tokens[body] as Token).map(([first, ...rest]): Item => {
    const column = first as Token
    // MySQL quotes every column's name, and has more kinds of other items.
    const isColumn = isMysql ? /^[`"]/.test(column.text) : !tableWords.includes(word(column))
    if (!isColumn) return { clauses: toClauses([column, ...rest], tableWords).slice(1) }
    return { column, clauses: toClauses(rest, isMysql ? mysqlWords : columnWords) }
  })
  return { items, options: toText(tokens.slice(body + 1)) }
}

export function clause(kind: string, sql: string): Clause {
  return { kind, tokens: tokenize(` ${sql}`) }
}

export function itemText({ column, clauses }: Item): string {
  const parts = clauses.map(({ tokens }) => toText(tokens)).filter(Boolean)
  return (
    (column ? toText([column]) : '') + parts.map((part) => (/^\s/.test(part) ? part : ` ${part}`)).join('')
  )
}

export function findColumn({ items }: TableText, name: string): Item {
  return items.find(({ column }) => column && unquote(column) === name) as Item
}
