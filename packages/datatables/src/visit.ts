import { type Context, HttpError } from '@turnout/context'
import type { Lookup } from './definition/subject.ts'
import type { Table } from './definition/table.ts'
import type { Attempt } from './options.ts'
import type { Values } from './protocol.ts'
import { type Bounds, lookupWhere, resolveScope, toWhere } from './reading/scope.ts'
import type { Predicate, Stored } from './sql.ts'

/** One request to a table. Every query is built from a visit, so none can forget the scope. */
export interface Visit {
  table: Table
  ctx: Context
  bounds: Bounds
  where: Predicate
  lookups: Map<Lookup, Predicate>
}

type Asker = Pick<Visit, 'table' | 'ctx'>

export async function allows(
  { table, ctx }: Asker,
  action: string,
  row?: Stored,
  values?: Values,
): Promise<boolean> {
  const { authorize } = table.options
  return !authorize || (await authorize(ctx, { action, row, values } as Attempt<Stored, string>)) === true
}

export async function demand(asker: Asker, action: string, row?: Stored, values?: Values): Promise<void> {
  if (await allows(asker, action, row, values)) return
  const deed = {
    read: 'see this table',
    export: 'export this table',
    add: 'add this row',
    edit: 'make this change',
    delete: 'delete this row',
  }[action]
  throw new HttpError(403, `You may not ${deed ?? 'do that to this row'}`)
}

/** Calls the application's scopes now, since inside a transaction their own queries could wait for it for ever. */
export async function startVisit(table: Table, ctx: Context): Promise<Visit> {
  ctx.setHeader('cache-control', 'private, no-store')
  await demand({ table, ctx }, 'read')
  const bounds = await resolveScope(table.sources, table.options.scope, ctx)
  const lookups = new Map<Lookup, Predicate>()
  for (const subject of [
    ...table.columns,
    ...table.filters,
    ...(table.add?.fields ?? []),
    ...(table.edit?.fields ?? []),
  ]) {
    if (subject.lookup)
      lookups.set(subject.lookup, await lookupWhere(table, subject, subject.lookup, bounds, ctx))
  }
  return { table, ctx, bounds, lookups, where: await toWhere(table.sources, bounds) }
}

/** The write stands whatever `onChange` does, so the reply must not call it a failure. */
export async function announce({ table, ctx }: Asker, action: string, rows: Stored[]): Promise<void> {
  try {
    await table.options.onChange?.(ctx, { action, rows })
  } catch (error) {
    ctx.log.error("A table's onChange failed", { error })
  }
}
