import { checkOptions, isRecord, isText, type Rules } from '@turnout/options'
import { clientError, show } from '../errors.ts'
import { COLUMNS, NAME } from '../options.ts'
import { checkName } from '../schema/names.ts'
import type { ModelOptions } from './types.ts'

export type Values = Record<string, unknown>

/** A model's options, checked and with their defaults. */
export interface Definition {
  table: string
  /** Undefined for a key that is given as an object. */
  key: string | undefined
  keys: readonly string[]
  writable: readonly string[] | undefined
  created: string | undefined
  updated: string | undefined
  deleted: string | undefined
}

const RULES: Rules = {
  writable: ['a list of columns', (list) => Array.isArray(list) && list.every(isText)],
  key: COLUMNS,
  timestamps: [
    'true, false or { created, updated }',
    (value) => typeof value === 'boolean' || typeof value === 'object',
  ],
  softDelete: ['true, false or a column', (value) => typeof value === 'boolean' || isText(value)],
}

export function define(
  table: string,
  options: ModelOptions<Values, string, string | readonly string[]>,
): Definition {
  checkName('The table', table)
  checkOptions('model()', options, RULES)
  const { key = 'id', writable, timestamps, softDelete } = options
  const stamps = timestamps === true ? { created: 'created_at', updated: 'updated_at' } : timestamps || {}
  checkOptions('The option timestamps', stamps, { created: NAME, updated: NAME })
  const { created, updated } = stamps
  const deleted = softDelete === true ? 'deleted_at' : softDelete || undefined
  return {
    table,
    key: typeof key === 'string' ? key : undefined,
    keys: [key].flat(),
    writable: writable && [...writable],
    created,
    updated,
    deleted,
  }
}

/** What may be written: the listed columns of `values`, which may be a request's body, and all of `trusted`. */
export function pickValues(
  { table, writable: listedColumns }: Definition,
  values: unknown,
  trusted: Values = {},
): Values {
  const isAllTrusted = isRecord(values) && Object.keys(values).length === 0 && Object.keys(trusted).length > 0
  const writable = listedColumns ?? (isAllTrusted ? [] : undefined)
  if (!writable) {
    throw new TypeError(`List the columns that may be written: model(db, '${table}', { writable: [...] }).`)
  }
  if (values instanceof Promise) throw new TypeError('The values are a promise. Await it first.')
  if (typeof values !== 'object' || values === null || Array.isArray(values) || ArrayBuffer.isView(values)) {
    throw clientError(400, `Expected an object of values, not ${show(values)}`)
  }
  const listed = writable.filter((name) => Object.hasOwn(values, name))
  // An undefined in `trusted` still wins: an owner that failed to load must not fall back to the body's.
  const merged = { ...Object.fromEntries(listed.map((name) => [name, (values as Values)[name]])), ...trusted }
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined))
}
