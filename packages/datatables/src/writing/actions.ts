import { HttpError } from '@turnout/context'
import type { Action } from '../definition/actions.ts'
import { MOST_ROWS } from '../definition/table-checks.ts'
import { badBody, fault } from '../faults.ts'
import { findRecord, findRecords, type TableRecord } from '../reading/records.ts'
import { passesAll } from '../rules.ts'
import type { Stored } from '../sql.ts'
import { announce, demand, type Visit } from '../visit.ts'
import { explainDeletion, explainRefusal } from './refusals.ts'
import { keyIn } from './save.ts'
import { readSubmission } from './submission.ts'
import { checkVersion, keysOf, whileUnchanged } from './transaction.ts'

export interface Done {
  count: number
  message: string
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
    if (kind === 'delete') {
      await db
        .deleteFrom(visit.table.sources.table.name)
        .where(keyIn(visit, keysOf(records)))
        .execute()
      return count === 1 ? 'Deleted the row' : `Deleted ${count} rows`
    }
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
  return perform(visit, action, records)
}
