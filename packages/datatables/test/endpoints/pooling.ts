import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { connect } from '@turnout/db'
import { freePort, needProgram, scratchFolder, until } from '@turnout/testing'
import { sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import { execute, serve } from '../shop.ts'

/** The URL of the same database behind PgBouncer, which gives each transaction the next of two connections. */
async function behindPooler(program, direct) {
  const url = new URL(direct)
  const port = await freePort()
  const folder = scratchFolder({
    'pooler.ini': `[databases]
* = host=${url.hostname} port=${url.port} user=${url.username} password=${url.password}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 2
server_round_robin = 1
`,
  })
  // It does not run as root.
  chmodSync(folder, 0o755)
  const owner = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {}
  const pooler = spawn(program, [join(folder, 'pooler.ini')], {
    stdio: ['ignore', 'ignore', 'pipe'],
    ...owner,
  })
  const ended = once(pooler, 'exit')
  onTestFinished(async () => {
    pooler.kill('SIGKILL')
    await ended
  })
  let output = ''
  pooler.stderr.on('data', (chunk) => {
    output += chunk
  })
  await until(() => {
    if (pooler.exitCode !== null) throw new Error(output)
    return output.includes('process up')
  })
  url.port = String(port)
  return url.href
}

export function pooling({ create, dialect }) {
  const program = dialect === 'postgres' && needProgram('pgbouncer', 'pgbouncer')

  test.runIf(program)('gives each of two tenants its own export through PgBouncer', async () => {
    const db = await connect(await behindPooler(program, await create()))
    onTestFinished(() => db.destroy())
    await execute(
      db,
      "create table sales as select id, 'team' || id % 2 as team from generate_series(1, 6000) as id",
    )
    const { request } = await serve(db, {
      table: 'sales',
      columns: { team: {} },
      scope: (ctx) => ({ team: ctx.getQuery('team') }),
    })
    await Promise.all([1, 2].map(() => sql`select pg_sleep(0.05)`.execute(db)))
    const teams = ['team0', 'team1', 'team1', 'team0']
    const files = await Promise.all(
      teams.map(async (team) => (await request(`/export.csv?team=${team}`)).text()),
    )
    expect(files.map((file, index) => file === `Team\r\n${`${teams[index]}\r\n`.repeat(3000)}`)).toEqual(
      teams.map(() => true),
    )

    await (await request('/export.xlsx?team=team0')).body.cancel()
    const open = sql`select from pg_stat_activity where datname = current_database() and state like 'idle in%'`
    await until(async () => (await open.execute(db)).rows.length === 0)
    for (const _ of teams)
      expect((await sql`select name from pg_cursors where name != ''`.execute(db)).rows).toEqual([])
  })
}
