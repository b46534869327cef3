import { type Context, type Handler, HttpError } from '@turnout/context'
import { Router } from '@turnout/router'
import type { Action } from './definition/actions.ts'
import type { Field } from './definition/forms/fields.ts'
import type { Outline } from './definition/table.ts'
import { sendExport } from './export/export.ts'
import { describeTable } from './page/describe.ts'
import { renderPage } from './page/page.ts'
import { sendScript } from './page/script.ts'
import type { Row } from './protocol.ts'
import { readChoices } from './reading/choices.ts'
import { explainPattern } from './reading/filters.ts'
import { readPage } from './reading/page.ts'
import { findRecord, type TableRecord, toRow } from './reading/records.ts'
import type { Visit } from './visit.ts'
import { runInBulk, runOnRow } from './writing/actions.ts'
import { addRow, editRow } from './writing/save.ts'
import { explainOutdated, Outdated } from './writing/transaction.ts'
import { sendUpload } from './writing/uploads.ts'

// Long names, since the prefix that the table is mounted under may have a `key` or a `name` of its own.
const ROW = '/rows/:tableRow'
const param = (ctx: Context, name: 'tableRow' | 'tableField' | 'tableAction' | 'tableForm'): string =>
  String(ctx.params[name])

async function answerWith(visit: Visit, record: TableRecord): Promise<Row> {
  const row = await toRow(visit, record)
  if (row.version) visit.ctx.setHeader('etag', `"${row.version}"`)
  return row
}

function actionAmong(actions: Action[], ctx: Context): Action {
  const action = actions.find(({ view }) => view.name === param(ctx, 'tableAction'))
  if (!action) throw new HttpError(404, 'There is no such action')
  return action
}

/** A file far past its field's limit is refused as it arrives, before it fills the disk. */
function limitsFor(fields: Field[]): { limits?: { fileSize: number; fileCount: number } } {
  const sizes = fields.flatMap(({ view }) => view.upload?.maxBytes ?? [])
  return { limits: { fileSize: 2 * Math.max(1024 * 1024, ...sizes), fileCount: sizes.length + 1 } }
}

export function routesFor(table: Outline, startVisit: (ctx: Context) => Promise<Visit>): Router {
  const { add, edit, actions, options } = table
  const router = new Router()
  const visiting =
    (handle: (visit: Visit, ctx: Context) => unknown): Handler =>
    async (ctx) => {
      const visit = await startVisit(ctx)
      try {
        return await handle(visit, ctx)
      } catch (error) {
        throw error instanceof Outdated ? await explainOutdated(visit, error) : explainPattern(visit, error)
      }
    }

  router.get('/', visiting(renderPage))
  router.get('/element.js', sendScript)
  router.get('/definition', visiting(describeTable))
  router.get('/rows', visiting(readPage))
  router.get(
    '/lookups/:tableForm/:tableField',
    visiting((visit, ctx) => readChoices(visit, param(ctx, 'tableForm'), param(ctx, 'tableField'))),
  )
  for (const format of table.exports)
    router.get(
      `/export.${format}`,
      visiting((visit) => sendExport(visit, format)),
    )
  if (!table.usesRows) return router

  router.get(
    ROW,
    visiting(async (visit, ctx) => answerWith(visit, await findRecord(visit, param(ctx, 'tableRow')))),
  )
  if (options.uploads) {
    router.get(
      `${ROW}/files/:tableField`,
      visiting((visit, ctx) => sendUpload(visit, param(ctx, 'tableRow'), param(ctx, 'tableField'))),
    )
  }
  if (add) {
    router.post(
      '/rows',
      limitsFor(add.fields),
      visiting(async (visit, ctx) => {
        const record = await addRow(visit, add)
        ctx.status(201).setHeader('location', `${ctx.mountPath}/rows/${encodeURIComponent(record.key ?? '')}`)
        return answerWith(visit, record)
      }),
    )
  }
  if (edit) {
    router.patch(
      ROW,
      limitsFor(edit.fields),
      visiting(async (visit, ctx) => answerWith(visit, await editRow(visit, edit, param(ctx, 'tableRow')))),
    )
  }
  const deletion = actions.row.find(({ view }) => view.kind === 'delete')
  if (deletion)
    router.delete(
      ROW,
      visiting((visit, ctx) => runOnRow(visit, deletion, param(ctx, 'tableRow'))),
    )
  const callbacks = actions.row.filter(({ run }) => run)
  if (callbacks.length > 0) {
    router.post(
      `${ROW}/actions/:tableAction`,
      visiting((visit, ctx) => runOnRow(visit, actionAmong(callbacks, ctx), param(ctx, 'tableRow'))),
    )
  }
  if (actions.bulk.length > 0)
    router.post(
      '/actions/:tableAction',
      visiting((visit, ctx) => runInBulk(visit, actionAmong(actions.bulk, ctx))),
    )
  return router
}
