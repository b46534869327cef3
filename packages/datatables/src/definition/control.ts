import { either, LIST, OBJECT, oneOf, type Rules, STRING } from '@turnout/options'
import type { ControlOptions } from '../column-options.ts'
import type { Choice, Control, FieldType, Value } from '../protocol.ts'
import { parseIfFit } from '../values/parse.ts'
import { labelFor, refuse } from './check.ts'
import { defineLookup } from './lookup.ts'
import type { Operand, Sources } from './sources.ts'
import type { Subject } from './subject.ts'

export const CONTROL: Rules = {
  label: STRING,
  type: oneOf(
    ...'text textarea email url tel password number json boolean checkbox radio select lookup date datetime time file image hidden static'.split(
      ' ',
    ),
  ),
  options: either(LIST, OBJECT),
  lookup: OBJECT,
  format: STRING,
  placeholder: STRING,
}

const isNumeric = ({ kind }: Operand): boolean => kind === 'integer' || kind === 'decimal'

/** An object's keys are always text, whatever the column holds. */
function choiceValue(value: Value, operand: Operand, isYesOrNo: boolean): Value {
  if (isYesOrNo && value !== null) return parseIfFit('boolean', value) ?? value
  return isNumeric(operand) && String(Number(value)) === value ? Number(value) : value
}

function choicesOf({ type, ...given }: ControlOptions, operand: Operand): Choice[] | undefined {
  const options = given.options ?? operand.column?.choices
  if (!options) return undefined
  const choices: Choice[] = Array.isArray(options)
    ? options.map((item) => (typeof item === 'object' ? item : { value: item, label: String(item) }))
    : Object.entries(options).map(([value, label]) => ({ value, label }))
  const isYesOrNo = operand.kind === 'boolean' || type === 'boolean' || type === 'checkbox'
  return choices.map(({ value, label }) => ({ value: choiceValue(value, operand, isYesOrNo), label }))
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
  if (operand.kind === 'binary' && !options.lookup)
    refuse(`${place} holds bytes, which cannot be shown. Calculate text from it.`)
  const lookup = options.lookup && (await defineLookup(sources, place, options.lookup, operand))
  const choices = choicesOf(options, operand)
  const isList = choices && operand.kind !== 'boolean'
  const type = options.type ?? (lookup ? 'lookup' : isList ? 'select' : detectType(operand))
  if (type === 'lookup' && !lookup) refuse(`${place} needs the option 'lookup'.`)
  if ((type === 'select' || type === 'radio') && !choices) refuse(`${place} needs the option 'options'.`)
  if ((type === 'date' || type === 'datetime' || type === 'time') && isNumeric(operand))
    refuse(`${place} holds numbers, not dates or times. Calculate one from it with a Kysely expression.`)
  const isQualified = operand.column && operand.column.name !== name
  const {
    label = labelFor(isQualified ? name.slice(name.indexOf('.') + 1) : name),
    format,
    placeholder,
  } = options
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
  if (type === 'number' && operand.kind === 'integer') view.whole = true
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
