import { rm } from 'node:fs/promises'
import { html, Router } from 'turnout'
import { dataTable } from 'turnout/datatables'
import { basicAuth, csrf, rateLimit } from 'turnout/middleware'
import { announce } from './changes.ts'
import type { Store } from './store.ts'

/** Every note in one editable table, for the user `admin`. */
export async function admin(store: Store, password: string) {
  const now = { value: () => new Date() }
  const fields = { title: { maxLength: 120 }, body: { maxLength: 100_000, required: false }, updated_at: now }

  const table = await dataTable(store.db, {
    table: 'notes',
    joins: { attachments: { on: { 'attachments.note_id': 'id' } } },
    groupBy: 'id',
    columns: {
      id: 'ID',
      title: { editable: true },
      body: 'Text',
      files: { calculate: { count: 'attachments.id' }, total: 'sum' },
      bytes: { calculate: { sum: 'attachments.size' }, decimals: 0, total: 'sum' },
      updated_at: 'Changed',
    },
    sort: '-updated_at',
    filters: { title: 'contains', files: '>=', updated_at: 'between' },
    // There is one administrator, and the guard below has let them in.
    authorize: () => true,
    add: { title: 'New note', fields: { ...fields, created_at: now } },
    edit: { title: 'Edit note', fields },
    delete: true,
    actions: { open: { icon: 'link', href: '/notes/{id}' } },
    bulkActions: { delete: true },
    async onChange(_, { action, rows }) {
      for (const { id } of rows) {
        if (action === 'delete') await rm(store.filesOf(id), { recursive: true, force: true })
        announce(id)
      }
    },
    page: { header: html`<nav><a href="/">Back to the app</a></nav>` },
  })

  return new Router({ shutdown: true })
    .use(rateLimit({ limit: 300, window: 60 }), basicAuth({ users: { admin: password } }), csrf())
    .mount(table)
}
