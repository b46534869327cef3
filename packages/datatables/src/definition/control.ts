import type { ControlOptions, LookupOptions, Scope } from '../column-options.ts'
import type { Choice, Control, FieldType } from '../protocol.ts'
import {
  callback,
  checkShape,
  either,
  labelFor,
  list,
  listOf,
  oneOf,
  record,
  refuse,
  type Shape,
  text,
  whole,
} from './check.ts'
import { type Operand, type Reference, Sources } from './sources.ts'

export interface Lookup {
  sources: Sources
  value: Reference
  labels: Reference[]
  scope: Scope | undefined
  dependsOn: { column: Reference; field: string }[]
  minChars: number
  limit: number
}

/** A column, field or filter: what SQL calls it, and how people see it. */
export interface Subject<View extends Control = Control> {
  view: View
  operand: Operand
  lookup: Lookup | undefined
}

export const CONTROL: Shape = {
  label: text,
  type: oneOf(
    ...'text textarea email url tel password number json boolean checkbox radio select lookup date datetime time file image hidden static'.split(
      ' ',
    ),
  ),
  options: either(list, record),
  lookup: record,
  format: text,
  placeholder: text,
}

const LOOKUP: Shape = {
  table: text,
  value: text,
  label: either(text, listOf(text)),
  scope: either(record, callback),
  dependsOn: record,
  minChars: whole(0),
  limit: whole(1, 1000),
}

async function defineLookup({ db }: Sources, place: string, options: LookupOptions): Promise<Lookup> {
  checkShape(`the look-up of ${place}`, options, LOOKUP, ['table', 'label'])
  // The alias lets a table look itself up.
  const sources = await Sources.read(db, options.table, {}, 'looked')
  const [key, ...more] = sources.table.primary
  const value = options.value ?? (more.length === 0 ? key?.name : undefined)
  return {
    sources,
    value: sources.reference(
      value ??
        refuse(`the look-up of ${place} needs 'value', since '${options.table}' has no single primary key.`),
    ),
    labels: [options.label].flat().map((name) => sources.reference(name)),
    scope: options.scope,
    dependsOn: Object.entries(options.dependsOn ?? {}).map(([name, field]) => ({
      column: sources.reference(name),
      field,
    })),
    minChars: options.minChars ?? 0,
    limit: options.limit ?? 50,
  }
}

function choicesOf(options: ControlOptions['options'], { kind }: Operand): Choice[] | undefined {
  if (!options) return undefined
  const choices: Choice[] = Array.isArray(options)
    ? options.map((item) => (typeof item === 'object' ? item : { value: item, label: String(item) }))
    : Object.entries(options).map(([value, label]) => ({ value, label }))
  // An object's keys are always text.
  const isNumeric = kind === 'integer' || kind === 'decimal'
  return choices.map(({ value, label }) => ({
    value: isNumeric && String(Number(value)) === value ? Number(value) : value,
    label,
  }))
}

function detectType({ kind, column }: Operand): FieldType {
  if (kind === 'integer' || kind === 'decimal') return 'number'
  if (kind === 'boolean' || kind === 'date' || kind === 'datetime' || kind === 'time' || kind === 'json')
    return kind
  if (/e-?mail(_?address)?$/i.test(column?.name ?? '')) return 'email'
  return column?.long ? 'textarea' : 'text'
}

export async function defineControl(
  sources: Sources,
  place: string,
  name: string,
  options: ControlOptions,
  operand: Operand,
): Promise<Subject> {
  if (operand.kind === 'binary')
    refuse(`${place} holds bytes, which cannot be shown. Calculate text from it.`)
  const lookup = options.lookup && (await defineLookup(sources, place, options.lookup))
  const choices = choicesOf(options.options ?? operand.column?.choices, operand)
  const type = options.type ?? (lookup ? 'lookup' : choices ? 'select' : detectType(operand))
  if (type === 'lookup' && !lookup) refuse(`${place} needs the option 'lookup'.`)
  if ((type === 'select' || type === 'radio') && !choices) refuse(`${place} needs the option 'options'.`)
  const { label = labelFor(name), format, placeholder } = options
  if (
    format !== undefined &&
    format
      .match(/YYYY|MM|DD/g)
      ?.sort()
      .join() !== 'DD,MM,YYYY'
  ) {
    refuse(`the format of ${place} needs YYYY, MM and DD, once each.`)
  }
  const view: Control = { name, label, type, choices, format, placeholder }
  if (lookup)
    view.lookup = { minChars: lookup.minChars, dependsOn: lookup.dependsOn.map(({ field }) => field) }
  return { view, operand, lookup }
}

/** What a field or filter takes over from the column of its name. */
export function inherited(column: ControlOptions | string | undefined): ControlOptions {
  if (typeof column !== 'object') return { label: column }
  const { label, type, options, lookup, format, placeholder } = column
  return { label, type, options, lookup, format, placeholder }
}
