import { HttpError } from '@turnout/context'
import type { Action } from '../definition/actions.ts'
import { MOST_ROWS } from '../definition/table-checks.ts'
import { badBody, fault } from '../faults.ts'
import { findRecord, findRecords, isUnchanged, type TableRecord } from '../reading/records.ts'
import { passesAll } from '../rules.ts'
import type { Database, Stored } from '../sql.ts'
import { announce, demand, type Visit } from '../visit.ts'
import { explainDeletion, explainRefusal } from './refusals.ts'
import { readSubmission } from './submission.ts'
import { Swallowed } from './swallowed.ts'
import { byKey, checkVersion, keysOf, whileUnchanged } from './transaction.ts'

export interface Done {
  count: number
  message: string
}

async function remove(visit: Visit, db: Database, records: TableRecord[]): Promise<string | Swallowed> {
  const deletion = db.deleteFrom(visit.table.sources.table.name)
  await byKey(
    visit,
    records,
    async (rows) => (await deletion.where(rows).executeTakeFirstOrThrow()).numDeletedRows,
  )
  const before = new Map(records.map((record) => [record.key, record]))
  const left = await findRecords(visit, keysOf(records), db)
  const untouched = left.filter((now) => isUnchanged(before.get(now.key) ?? now, now)).length
  const these = (count: number): string =>
    records.length === 1 ? 'the row' : count === records.length ? `${count} rows` : `${count} of the rows`
  if (untouched === records.length) return new Swallowed(`delete ${these(untouched)}`)
  if (untouched > 0) throw new Swallowed(`delete ${these(untouched)}, so all were kept`)
  // A trigger may mark a row as deleted.
  return left.length > 0
    ? `The database changed ${these(left.length)} and kept ${left.length === 1 ? 'it' : 'them'}`
    : `Deleted ${these(records.length)}`
}

/** All of the rows, or none. */
async function perform(visit: Visit, action: Action, records: TableRecord[]): Promise<Done> {
  const {
    view: { name, label, kind },
    tests,
    run,
  } = action
  for (const record of records) {
    await demand(visit, name, record.stored)
    if (!passesAll(tests, record.values))
      throw new HttpError(409, `This action does not apply to row ${record.key}`)
  }
  const rows = records.map(({ stored }) => stored)
  const count = rows.length
  const outcome = await whileUnchanged(visit, records, async (db) => {
    if (kind === 'delete') return remove(visit, db, records)
    const result = await run?.({ row: rows[0] as Stored, rows, db, ctx: visit.ctx })
    if (result === false)
      throw new HttpError(422, action.failure ?? `${label.includes('{') ? 'The action' : label} failed`)
    return result
  }).catch((error) => Promise.reject(kind === 'delete' ? explainDeletion(error) : explainRefusal(error)))
  await announce(visit, name, rows)
  return {
    count,
    message:
      typeof outcome === 'string' ? outcome : (action.success ?? 'Done').replaceAll('{count}', String(count)),
  }
}

export async function runOnRow(visit: Visit, action: Action, key: string): Promise<Done> {
  if (action.view.kind !== 'delete') await readSubmission(visit.ctx)
  const record = await findRecord(visit, key)
  checkVersion(visit, record, false)
  return perform(visit, action, [record])
}

export async function runInBulk(visit: Visit, action: Action): Promise<Done> {
  const { keys } = (await readSubmission(visit.ctx)).given
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number'
  if (!Array.isArray(keys) || keys.length === 0 || keys.length > MOST_ROWS || !keys.every(isKey)) {
    throw badBody([fault('keys', `keys must be a list of 1 to ${MOST_ROWS} row keys`)])
  }
  const wanted = [...new Set(keys.map(String))]
  const records = await findRecords(visit, wanted)
  if (records.length < wanted.length) {
    throw badBody(
      [
        fault(
          'keys',
          `${wanted.length - records.length} of the rows no longer exist, so nothing was changed`,
        ),
      ],
      404,
    )
  }
  // The database may take 'RED' for 'red', so a key that is not spelled as its row's must lead to one row by itself.
  const found = new Set(keysOf(records))
  const meant = new Set<string | undefined>()
  for (const key of wanted) meant.add(found.has(key) ? key : (await findRecord(visit, key)).key)
  return perform(
    visit,
    action,
    records.filter(({ key }) => meant.has(key)),
  )
}
