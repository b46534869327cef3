import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { type TestDatabases, until } from '@turnout/testing'
import { sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import { connect, hasTable, migrate } from '../../src/index.ts'
import { column, open, run } from '../open.ts'

export function urls(databases: TestDatabases) {
  const { dialect } = databases
  if (dialect === 'sqlite') return void test.skip('SQLite has no server')
  const isPostgres = dialect === 'postgres'

  /** Whether the server says that the connection is encrypted, or the reason why there is none. */
  async function outcome(url: string) {
    try {
      const db = await connect(url)
      const question = isPostgres
        ? 'select version as "Value" from pg_stat_ssl where pid = pg_backend_pid()'
        : "show session status like 'Ssl_version'"
      const { rows } = await sql
        .raw(question)
        .execute(db)
        .finally(() => db.destroy())
      return rows[0].Value?.startsWith('TLS') ? 'TLS' : 'plain'
    } catch (error) {
      if (/altnames|does not match|not in the cert/.test(error.message)) return 'wrong name'
      return /self.signed/.test(error.message) ? 'unknown issuer' : error.message
    }
  }

  test('TLS is as the URL asks, in each spelling', async () => {
    // The certificate is its own issuer, and is for localhost.
    const byAddress = await databases.create()
    const byName = byAddress.replace('127.0.0.1', 'localhost')
    const [cert, key] = [databases.file('cert.pem'), databases.file('key.pem')]
    const required = ['sslmode=require', 'ssl-mode=REQUIRED', 'sslMode=REQUIRED', 'ssl_mode=required']
    const expected = {
      plain: [
        '',
        'sslmode=disable',
        'ssl-mode=DISABLED',
        'ssl=false',
        'ssl=0',
        'useSSL=false&verifyServerCertificate=false',
      ],
      TLS: [
        ...(isPostgres ? ['sslmode=require&uselibpqcompat=true'] : required),
        ...[
          'sslmode=prefer',
          'ssl-mode=PREFERRED',
          'sslmode=no-verify',
          'tls=skip-verify',
          'useSSL=true&requireSSL=false',
        ],
        ...[
          'sslaccept=accept_invalid_certs',
          'sslmode=require&sslaccept=accept_invalid_certs',
          'ssl={"rejectUnauthorized":false}',
        ],
        ...[
          `sslmode=verify-full&sslrootcert=${cert}`,
          `ssl-mode=VERIFY_IDENTITY&ssl-ca=${cert}`,
          `sslaccept=strict&sslcert=${cert}`,
        ],
        ...[`ssl_ca=${cert}`, `sslmode=require&sslrootcert=${cert}&sslcert=${cert}&sslkey=${key}`],
      ],
      'unknown issuer': [
        ...(isPostgres ? required : []),
        ...[
          'sslaccept=strict',
          'ssl=true',
          'ssl=1',
          'tls=true',
          'ssl-mode=VERIFY_CA',
          'ssl-mode=VERIFY_IDENTITY',
          'sslmode=verify-full',
        ],
        ...[
          'ssl={"rejectUnauthorized":true}',
          'useSSL=true&verifyServerCertificate=true',
          'sslrootcert=system',
          'ssl_verify_identity=true',
        ],
        ...(isPostgres ? [] : ['ssl=Amazon RDS']),
      ],
    }
    for (const [result, queries] of Object.entries(expected))
      for (const query of queries) expect.soft(await outcome(`${byName}?${query}`), query).toBe(result)
    expect(await outcome(`${byAddress}?sslmode=verify-full&sslrootcert=${cert}`)).toBe('wrong name')
    expect(await outcome(`${byAddress}?sslmode=verify-ca&sslrootcert=${cert}`)).toBe('TLS')
    await expect(connect(`${byName}?ssl=true`)).rejects.toThrow('?sslrootcert=ca.pem')
  })

  test.runIf(!isPostgres)('a client certificate is shown to an account that requires one', async () => {
    const url = await databases.create()
    await run(await open(url), "create user carded@'127.0.0.1' require x509")
    const carded = `mysql://carded@${new URL(url).host}/?ssl-mode=REQUIRED`
    expect(await outcome(carded)).toContain('Access denied')
    expect(
      await outcome(`${carded}&ssl-cert=${databases.file('cert.pem')}&ssl-key=${databases.file('key.pem')}`),
    ).toBe('TLS')
  })

  test.runIf(isPostgres)('a server without TLS serves a URL that prefers it, and no other', async () => {
    const url = await databases.create()
    const admin = await open(url)
    async function setTls(value: string, seen: string) {
      await run(admin, `alter system set ssl = ${value}`, 'select pg_reload_conf()')
      await until(async () => (await outcome(`${url}?sslmode=prefer`)) === seen, 5000)
    }
    onTestFinished(() => setTls('on', 'TLS'))
    await setTls('off', 'plain')
    expect(await outcome(`${url}?sslmode=no-verify`)).toContain('does not support SSL')
  })

  test.runIf(isPostgres)('channel binding is insisted on where the URL requires it', async () => {
    const url = await databases.create()
    const bound = `${url}?sslmode=no-verify&channel_binding=require`
    expect(await outcome(bound)).toContain('?channel_binding= in the database URL cannot be honoured')
    const rules = join(dirname(databases.file('socket')), 'data', 'pg_hba.conf')
    const before = readFileSync(rules)
    writeFileSync(rules, `host ${basename(url)} all 127.0.0.1/32 scram-sha-256\n`)
    appendFileSync(rules, before)
    await run(await open(url), 'select pg_reload_conf()')
    await until(async () => (await outcome(bound)) === 'TLS', 5000)
    expect(await outcome(bound.replace('no-verify', 'disable'))).toContain('cannot be honoured')
  })

  test("other tools' URLs open, through a socket too", async () => {
    const url = await databases.create()
    await run(await open(url), 'create table here (id integer)')
    const { username, password, host, port, pathname } = new URL(url)
    const account = `${username}:${password}@`
    const socket = databases.file('socket')
    const forms = isPostgres
      ? [
          `postgresql://${account}${host}${pathname}?schema=public&pgbouncer=true&connection_limit=1&target_session_attrs=read-write`,
          `postgresql+psycopg2://${account}${host}${pathname}`,
          `jdbc:postgresql://${host}${pathname}?user=${username}&password=${password}`,
          `postgresql://${account}${pathname}?host=${dirname(socket)}&port=${port}&sslmode=require`,
          `postgres://${account}${encodeURIComponent(dirname(socket))}:${port}${pathname}`,
        ]
      : [
          `mysql2://${account}${host}${pathname}?reconnect=true&charset=utf8mb4&connectTimeout=20000`,
          `jdbc:mariadb://${host}${pathname}?user=${username}&password=${password}&serverTimezone=UTC`,
          `mysql://${account}localhost${pathname}?socket=${socket}`,
          `mysql+pymysql://${account}${pathname}?unix_socket=${socket}`,
          `mysql://${account}localhost${pathname}?socketPath=${socket}`,
        ]
    for (const form of forms) expect(await hasTable(await open(form), 'here'), form).toBe(true)
    if (isPostgres) expect(await outcome(`${url}?target_session_attrs=standby`)).toContain('is not read-only')
  })

  test.runIf(isPostgres)('?schema= is where tables are found and made', async () => {
    const url = await databases.create()
    const plain = await open(url)
    await run(plain, 'create schema "My Shop"', 'create table notes (id integer)')
    const db = await open(`${url}?schema=My%20Shop`)
    await migrate(db, {
      one: { up: (trx) => run(trx, 'create table notes (id integer)', 'insert into notes values (1)') },
    })
    expect([
      await column(plain, 'notes', 'id'),
      await column(plain.withSchema('My Shop'), 'notes', 'id'),
    ]).toEqual([[], [1]])
    expect(await hasTable(plain, 'turnout_migrations')).toBe(false)
  })
}
