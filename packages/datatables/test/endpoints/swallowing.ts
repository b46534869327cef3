import { expect, test } from 'vitest'
import { execute, rowsOf, serve, writes } from '../shop.ts'

const notes = [
  'create table notes (id int primary key, body varchar(20), extra json, gone integer)',
  `insert into notes (id, body, extra) values (1, 'open', '{"a": 1}'), (2, 'sealed', null)`,
]
const table = { table: 'notes', columns: { id: {}, body: {}, extra: {} }, ...writes }

const onPostgres = (event, body) => [
  `create function on_${event}() returns trigger language plpgsql as $$ begin ${body} end $$`,
  `create trigger on_${event} before ${event} on notes for each row execute function on_${event}()`,
]
const skipping = {
  sqlite: (event, row) => [
    `create trigger on_${event} before ${event} on notes when ${row}.body = 'sealed' begin select raise(ignore); end`,
  ],
  postgres: (event, row) =>
    onPostgres(event, `if ${row}.body = 'sealed' then return null; end if; return coalesce(new, old);`),
}

export function swallowing({ empty, dialect }) {
  async function expectRefusals(db, attempts) {
    const before = await rowsOf(db, 'notes')
    const announced = []
    const served = await serve(db, {
      ...table,
      bulkActions: { delete: true },
      onChange: (_, { action }) => announced.push(action),
    })
    for (const attempt of attempts) {
      const { status, body } = await attempt(served)
      expect.soft([status, body.detail], String(attempt)).toEqual([409, expect.stringContaining('did not')])
    }
    expect([await rowsOf(db, 'notes'), announced]).toEqual([before, []])
    expect((await served.edit(1, { body: 'changed' })).status).toBe(200)
  }
  const editing = ({ edit }) => edit(2, { body: 'mine' })
  const deleting = [
    ({ call }) => call('DELETE', '/rows/2'),
    ({ call }) => call('POST', '/actions/delete', { keys: [1, 2] }),
  ]

  test.skipIf(dialect === 'mysql')('says so when a trigger skips a write', async () => {
    const skip = skipping[dialect]
    const triggers = [...skip('update', 'old'), ...skip('delete', 'old'), ...skip('insert', 'new')]
    const adding = ({ add }) => add({ id: 3, body: 'sealed' })
    await expectRefusals(await execute(await empty(), ...notes, ...triggers), [editing, adding, ...deleting])
  })

  test('says so when a trigger puts the old value back', async () => {
    const triggers = {
      sqlite: [
        "create trigger back after update on notes when old.body = 'sealed' begin update notes set body = old.body where id = old.id; end",
      ],
      postgres: onPostgres('update', "if old.body = 'sealed' then return old; end if; return new;"),
      mysql: [
        "create trigger back before update on notes for each row set new.body = if(old.body = 'sealed', old.body, new.body)",
      ],
    }[dialect]
    const db = await execute(
      await empty(),
      ...notes,
      'alter table notes add touched varchar(30)',
      ...triggers,
    )
    await expectRefusals(db, [editing])
    const stamping = await serve(db, { ...table, timestamps: { updated: 'touched' } })
    expect([(await editing(stamping)).status, (await rowsOf(db, 'notes'))[1].touched]).toEqual([409, null])
  })

  test.runIf(dialect === 'postgres')('says so when a row policy keeps a row from a write', async () => {
    const db = await execute(
      await empty({ poolSize: 1 }),
      ...notes,
      'create role writer; grant all on notes to writer; alter table notes enable row level security',
      'create policy reads on notes for select using (true)',
      "create policy edits on notes for update using (body != 'sealed')",
      "create policy deletes on notes for delete using (body != 'sealed')",
      'set role writer',
    )
    await expectRefusals(db, [editing, ...deleting])
    const { edit, add } = await serve(db, table)
    expect([(await edit(1, { body: 'sealed' })).status, (await add({ id: 3 })).status]).toEqual([403, 403])
  })

  test("answers a trigger's error with a refusal that quotes nothing", async () => {
    const triggers = {
      sqlite: ["create trigger stop before update on notes begin select raise(abort, 'classified'); end"],
      postgres: onPostgres('update', "raise 'classified';"),
      mysql: [
        "create trigger stop before update on notes for each row signal sqlstate '45000' set message_text = 'classified'",
      ],
    }[dialect]
    const { status, body } = await editing(
      await serve(await execute(await empty(), ...notes, ...triggers), table),
    )
    expect([status, JSON.stringify(body).includes('classified')]).toEqual([422, false])
  })

  test.runIf(dialect === 'sqlite')('keeps what a trigger noted in place of the write', async () => {
    const db = await execute(
      await empty(),
      ...notes,
      'create table requests (body text)',
      'create trigger ask before update on notes begin insert into requests values (new.body); select raise(ignore); end',
    )
    expect((await editing(await serve(db, table))).status).toBe(409)
    expect(await rowsOf(db, 'requests')).toEqual([{ body: 'mine' }])
  })

  test('takes another spelling of the stored value for no failure', async () => {
    const db = await execute(await empty(), ...notes)
    expect((await (await serve(db, table)).edit(1, { extra: { a: 1 } })).status).toBe(200)
  })

  test.skipIf(dialect === 'mysql')('lets a trigger do the write in its own way', async () => {
    const mark = 'update notes set gone = 1 where id = old.id;'
    const triggers = {
      sqlite: [
        `create trigger soft before delete on notes begin ${mark} select raise(ignore); end`,
        'create trigger through instead of update on shown begin update notes set body = new.body where id = old.id; end',
      ],
      postgres: onPostgres('delete', `${mark} return null;`),
    }[dialect]
    const db = await execute(await empty(), ...notes, 'create view shown as select * from notes', ...triggers)
    const view = await serve(db, { ...table, table: 'shown', key: 'id' })
    expect((await view.edit(1, { body: 'changed' })).body.values.body).toBe('changed')
    const living = await serve(db, { ...table, scope: { gone: null } })
    expect((await living.call('DELETE', '/rows/1')).body.message).toBe('Deleted the row')
    expect((await (await serve(db, table)).call('DELETE', '/rows/2')).body.message).toContain('kept')
    expect(await rowsOf(db, 'notes')).toMatchObject([{ gone: 1 }, { gone: 1 }])
  })
}
