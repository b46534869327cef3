// Which migrations a call means, and what bars it. All of this is settled before the first one runs.
import { show } from '../errors.ts'
import type { Entry } from './history.ts'
import { type Script, scriptNamed } from './scripts.ts'
import { retryAdvice } from './step.ts'

export function refuseUnfinished(entries: Entry[]): void {
  const entry = entries.find(({ unfinished }) => unfinished !== null)
  if (entry) throw new Error(`The migration ${entry.name} is half done. ${entry.unfinished}\n${retryAdvice}`)
}

export function chooseToRun<Found extends Script>(found: Found[], to?: string, only?: string): Found[] {
  if (to !== undefined && only !== undefined)
    throw new TypeError('Give migrate() either to or only, not both.')
  if (only !== undefined) return [scriptNamed('migration', found, only)]
  return to === undefined ? found : found.slice(0, found.indexOf(scriptNamed('migration', found, to)) + 1)
}

const momentForm = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/

/** Stricter than `new Date`, which takes "3" for March 2001 and so would roll back everything. */
function readMoment(since: Date | string): Date {
  if (since instanceof Date && !Number.isNaN(since.getTime())) return since
  const [, year, month = '', day = '', time = '00:00', zone = 'Z'] =
    momentForm.exec(String(since).trim()) ?? []
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  const moment = new Date(`${date}T${time}${zone}`)
  if (Number.isNaN(moment.getTime()) || new Date(date).getUTCDate() !== Number(day)) {
    const given = since instanceof Date ? 'an invalid Date' : show(since)
    throw new TypeError(`since must be a date such as 2026-01-20 or 2026-01-20T14:30+01:00, not ${given}.`)
  }
  return moment
}

/** Checks the choice at once, and gives the function that picks its entries, newest first. */
export function chooseToUndo(steps?: number, since?: Date | string): (entries: Entry[]) => Entry[] {
  if (since === undefined) return (entries) => entries.toReversed().slice(0, steps ?? 1)
  if (steps !== undefined) throw new TypeError('Give rollback() either steps or since, not both.')
  const moment = readMoment(since)
  return (entries) => {
    // All that ran after the first match goes too, even if a clock that was behind stamped it.
    const first = entries.findIndex((entry) => new Date(entry.applied_at) >= moment)
    return first < 0 ? [] : entries.slice(first).reverse()
  }
}
