import { BOOLEAN, checkOption, checkOptions, FUNCTION, hasMethods, isText, type Rule } from '@turnout/options'
import type { Select } from '../dialect.ts'
import { TableModel } from '../models/table-model.ts'
import { COLUMNS, NAME } from '../options.ts'
import { LINKS, type Link } from './link.ts'
import type { ColumnIn, Columns, Relation, RelationsFor, Source, WithRelations } from './types.ts'

type None = Record<never, never>

const SOURCE: Rule = [
  'a model or a query that has not run',
  (source) => source instanceof TableModel || hasMethods(source, 'toOperationNode', 'where'),
]

/** A source's query, and its key. A model's rows come in the order of its key. */
function open(owner: string, source: unknown): { query: Select; key: readonly string[] } {
  checkOption(owner, 'source', source, SOURCE)
  if (source instanceof TableModel) {
    const key = TableModel.keysOf(source)
    return { query: key.reduce((query, name) => query.orderBy(name), source.query()), key }
  }
  const { limit, offset, fetch, setOperations } = (source as Select).toOperationNode()
  if (limit || offset || fetch || setOperations)
    throw new TypeError(
      `${owner} runs one query for all rows, so it cannot have a limit, an offset or a union.`,
    )
  return { query: source as Select, key: ['id'] }
}

const list = (columns: Columns<string>): readonly string[] => [columns].flat()

function checked(owner: string, link: Omit<Link, 'nested'>, nested: object = {}): Relation<never, never> {
  const { own, theirs, through } = link
  const pairs = through
    ? [
        [own, through.from],
        [through.to, theirs],
      ]
    : [[own, theirs]]
  for (const [one = [], other = []] of pairs) {
    if (![...one, ...other].every(isText)) throw new TypeError(`${owner} needs the names of its columns.`)
    if (one.length !== other.length)
      throw new TypeError(`${owner} cannot match ${one.join(', ')} with ${other.join(', ')}.`)
  }
  return { ...link, nested } as Relation<never, never>
}

/**
 * The row of `parents` that a row's `column` refers to, or `null`.
 *
 * @example
 * const author = belongsTo(db.selectFrom('users').select('name'), 'author_id', { required: true })
 * const list = await withRelations(await posts.all(), { author })
 */
export function belongsTo<
  Tables,
  From extends keyof Tables,
  Row,
  Column extends string,
  Nested extends RelationsFor<Row> = None,
  Required extends boolean = false,
>(
  parents: Source<Tables, From, Row>,
  column: Columns<Column>,
  options: {
    /** The parent's column. Default: a model's key, or `id`. */
    references?: Columns<ColumnIn<Tables, From>>
    /** Makes a row without its parent an error, and takes `null` out of the type. */
    required?: Required
    /** The parent's own relations. */
    with?: Nested
  } = {},
): Relation<NoInfer<Column>, NoInfer<WithRelations<Row, Nested> | (Required extends true ? never : null)>> {
  checkOptions('belongsTo()', options, { references: COLUMNS, required: BOOLEAN, with: LINKS })
  const { query, key } = open('belongsTo()', parents)
  const expects = options.required ? 'one' : 'one or none'
  return checked(
    'belongsTo()',
    { query, own: list(column), theirs: list(options.references ?? key), expects },
    options.with,
  )
}

/**
 * The rows of `children` whose `column` refers to a row.
 *
 * @example
 * const post = await withRelations(await posts.findOrFail(1), { comments: hasMany(comments, 'post_id') })
 */
export function hasMany<
  Tables,
  From extends keyof Tables,
  Row,
  Key extends string = 'id',
  Nested extends RelationsFor<Row> = None,
  Value = WithRelations<Row, Nested>[],
>(
  children: Source<Tables, From, Row>,
  column: Columns<ColumnIn<Tables, From>>,
  options: {
    /** The column of the row that they refer to. Default `id`. */
    key?: Columns<Key>
    /** The children's own relations. */
    with?: Nested
    /** Gives the relation another value than the list, such as `(rows) => rows.length > 0`. */
    map?: (rows: WithRelations<Row, Nested>[]) => Value
  } = {},
): Relation<NoInfer<Key>, NoInfer<Value>> {
  checkOptions('hasMany()', options, { key: COLUMNS, with: LINKS, map: FUNCTION })
  const { query } = open('hasMany()', children)
  return checked(
    'hasMany()',
    { query, own: list(options.key ?? 'id'), theirs: list(column), expects: 'many', map: options.map },
    options.with,
  )
}

/**
 * The rows of `others` that a link table pairs with a row.
 *
 * @example
 * const tagged = manyToMany(tags, { through: 'post_tags', from: 'post_id', to: 'tag_id' })
 */
export function manyToMany<
  Tables,
  From extends keyof Tables,
  Row,
  Through extends keyof Tables & string,
  Key extends string = 'id',
  Nested extends RelationsFor<Row> = None,
  Value = WithRelations<Row, Nested>[],
>(
  others: Source<Tables, From, Row>,
  options: {
    /** The link table. */
    through: Through
    /** Its column that refers to the row. */
    from: Columns<ColumnIn<Tables, Through>>
    /** Its column that refers to the other row. */
    to: Columns<ColumnIn<Tables, Through>>
    /** The column that `from` refers to. Default `id`. */
    key?: Columns<Key>
    /** The column that `to` refers to. Default: a model's key, or `id`. */
    references?: Columns<ColumnIn<Tables, From>>
    /** The other rows' own relations. */
    with?: Nested
    /** Gives the relation another value than the list, such as `(rows) => rows.length > 0`. */
    map?: (rows: WithRelations<Row, Nested>[]) => Value
  },
): Relation<NoInfer<Key>, NoInfer<Value>> {
  const rules = { through: NAME, from: COLUMNS, to: COLUMNS, key: COLUMNS, references: COLUMNS, with: LINKS }
  checkOptions('manyToMany()', options, { ...rules, map: FUNCTION })
  if (!options.through || !options.from || !options.to)
    throw new TypeError('manyToMany() needs through, from and to.')
  const { query, key } = open('manyToMany()', others)
  const through = { table: options.through, from: list(options.from), to: list(options.to) }
  const [own, theirs] = [list(options.key ?? 'id'), list(options.references ?? key)]
  return checked(
    'manyToMany()',
    { query, own, theirs, through, expects: 'many', map: options.map },
    options.with,
  )
}
