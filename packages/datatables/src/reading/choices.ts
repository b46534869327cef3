import { HttpError } from '@turnout/context'
import type { Subject } from '../definition/subject.ts'
import type { Choice } from '../protocol.ts'
import { demand, type Visit } from '../visit.ts'
import { findChoices } from './lookups.ts'
import { findRecord } from './records.ts'
import { readText, readWords } from './request.ts'

/** The choices of one look-up. Those of a form are only for users who may fill it in. */
export async function readChoices(visit: Visit, place: string, name: string): Promise<Choice[]> {
  const { table, ctx } = visit
  const subjects: Subject[] | undefined =
    place === 'add' || place === 'edit'
      ? table[place]?.fields
      : place === 'filter'
        ? table.filters
        : undefined
  const lookup = subjects?.find(({ view }) => view.name === name)?.lookup
  if (!lookup) throw new HttpError(404, 'There is no such look-up')
  if (place === 'add') await demand(visit, 'add')
  if (place === 'edit') await demand(visit, 'edit', (await findRecord(visit, ctx.getQuery('key', ''))).stored)

  const value = readText(ctx, 'value')
  if (value) return findChoices(visit, lookup, { value })
  const words = readWords(ctx)
  if (words.join(' ').length < lookup.minChars) return []
  const parents = Object.fromEntries(
    lookup.dependsOn.map(({ field }) => [field, readText(ctx, `with.${field}`) || null]),
  )
  return findChoices(visit, lookup, { words, parents: place === 'filter' ? undefined : parents })
}
