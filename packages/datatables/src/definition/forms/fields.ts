import { ANY, BOOLEAN, either, FUNCTION, LIST, OBJECT, STRING, wholeNumber } from '@turnout/options'
import type { FieldOptions, RuleOptions } from '../../column-options.ts'
import type { UploadOptions } from '../../options.ts'
import type { FieldView, Rule } from '../../protocol.ts'
import type { SchemaColumn } from '../../schema/schema.ts'
import { sql } from '../../sql.ts'
import { checkAttributes, checkName, checkShape, NUMBER, refuse } from '../check.ts'
import type { GivenColumns } from '../columns.ts'
import { toRowTests } from '../conditions.ts'
import { CONTROL, defineControl, inherited } from '../control.ts'
import type { Operand, Reference, Sources } from '../sources.ts'
import type { Subject } from '../subject.ts'

export type GivenFields = Record<string, string | FieldOptions | undefined>

export interface Field extends Subject<FieldView> {
  options: FieldOptions
}

export interface FieldSetting {
  sources: Sources
  form: 'add' | 'edit'
  key: Reference[] | undefined
  /** The columns that get the time of a write. */
  stamped: SchemaColumn[]
  columns: GivenColumns
  uploads: UploadOptions | undefined
  /** The columns and fields that rules and look-ups can refer to. */
  known: string[]
}

export const IMAGE_EXTENSIONS: readonly string[] = ['jpg', 'jpeg', 'png', 'gif', 'webp', 'avif']
const EXTENSIONS = ['jpg', 'jpeg', 'png', 'gif', 'webp', 'pdf', 'doc', 'docx']

const EFFECTS = { value: ANY, readonly: BOOLEAN, required: BOOLEAN, class: STRING, attributes: OBJECT }
const FIELD = {
  ...CONTROL,
  ...EFFECTS,
  default: ANY,
  content: STRING,
  help: STRING,
  tab: STRING,
  min: NUMBER,
  max: NUMBER,
  maxLength: wholeNumber(1),
  validate: FUNCTION,
  toStored: FUNCTION,
  when: either(OBJECT, LIST),
}

function defineRule(place: string, options: RuleOptions, known: string[]): Rule {
  checkShape(place, options, { ...EFFECTS, hidden: BOOLEAN, if: OBJECT }, ['if'])
  checkAttributes(place, options.attributes)
  const { if: conditions, ...effects } = options
  return { ...effects, tests: toRowTests(place, conditions, known) }
}

function uploadLimits(
  place: string,
  isImage: boolean,
  uploads: UploadOptions | undefined,
): FieldView['upload'] {
  if (!uploads)
    return isImage ? undefined : refuse(`${place} needs the table's option uploads: { directory }.`)
  const extensions = (uploads.extensions ?? EXTENSIONS).map((extension) =>
    extension.replace(/^\./, '').toLowerCase(),
  )
  return {
    extensions: extensions.filter((extension) => !isImage || IMAGE_EXTENSIONS.includes(extension)),
    maxBytes: uploads.maxBytes ?? 10 * 1024 * 1024,
  }
}

export async function defineField(
  setting: FieldSetting,
  name: string,
  entry: GivenFields[string],
): Promise<Field> {
  const { sources, form, key, known } = setting
  const place = `the field '${name}'`
  const given = typeof entry === 'string' ? { label: entry } : entry
  checkName(name, sources.alias)
  checkShape(place, given, FIELD)
  const options: FieldOptions = { ...inherited(setting.columns[name]), ...given }
  if (options.value !== undefined) options.type = 'hidden'
  if (options.content !== undefined) options.type = 'static'
  checkAttributes(place, options.attributes)

  const operand: Operand =
    options.content === undefined ? sources.reference(name) : { sql: sql`null`, kind: 'text' }
  const subject = await defineControl(sources, place, name, options, operand)
  const { type } = subject.view
  const { column } = operand
  if (type !== 'static' && (!operand.own || column?.generated))
    refuse(`${place} cannot be written. Give it type: 'static'.`)
  if (type === 'hidden' && options.value === undefined)
    refuse(`${place} is hidden, so it needs the 'value' to write.`)
  if (type === 'password' && !options.toStored)
    refuse(`${place} needs 'toStored', a function that hashes the password.`)
  if (type === 'password' && name in setting.columns)
    refuse(`${place} is a password, so it cannot be a column too.`)
  for (const { own, column: other } of subject.lookup?.matches ?? []) {
    const field = sources.nameOf(own.column)
    if (!known.includes(field)) continue
    subject.lookup?.dependsOn.push({ column: other, field })
    subject.view.lookup?.dependsOn.push(field)
  }
  for (const parent of subject.view.lookup?.dependsOn ?? []) {
    if (!known.includes(parent))
      refuse(`the look-up of ${place} depends on '${parent}', which is not a field or column.`)
  }

  const isNew = form === 'add'
  // Left empty in a new row, a column with a default gets it; text whose default is '' may always be empty.
  const mayBeEmpty =
    column?.nullable ||
    column?.initial === '' ||
    type === 'checkbox' ||
    (isNew && column && (column.hasDefault || setting.stamped.includes(column)))
  const isKey = operand.own && key?.some((part) => part.column === column)
  const view: FieldView = {
    ...subject.view,
    required: options.required ?? !mayBeEmpty,
    readonly: type === 'static' || (isKey && !isNew) || options.readonly,
    default: isNew ? (options.default === undefined ? column?.initial : options.default) : undefined,
    upload:
      type === 'file' || type === 'image'
        ? uploadLimits(place, type === 'image', setting.uploads)
        : undefined,
    rules: [options.when ?? []].flat().map((rule) => defineRule(`a rule of ${place}`, rule, known)),
    tab: options.tab,
    help: options.help,
    content: options.content,
    class: options.class,
    attributes: options.attributes,
  }
  return { ...subject, view, options }
}
