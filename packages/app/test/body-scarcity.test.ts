import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { brotliCompressSync, constants, gzipSync } from 'node:zlib'
import { until } from '@turnout/testing'
import { build } from 'tsdown'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  field,
  file,
  form,
  JSON_TYPE,
  MULTIPART,
  openPaths,
  URLENCODED,
} from '../../context/test/body-samples.ts'

const MIB = 1024 * 1024
const repeated = (count, bytes) => Buffer.concat(Array(count).fill(bytes))

describe.skipIf(!existsSync('/proc/self/fd'))('with default limits, a 128 MB heap and a small disk', () => {
  let folder = ''
  let server: ChildProcess
  let url = ''
  let log = ''

  beforeAll(async () => {
    // Inside the checkout, where the bundle finds its libraries.
    const outDir = mkdtempSync(join(import.meta.dirname, '../node_modules/.body-server-'))
    const entry = join(import.meta.dirname, 'body-server.ts')
    await build({ config: false, entry, outDir, dts: false, logLevel: 'silent' })
    folder = mkdtempSync(join(tmpdir(), 'turnout-test-'))
    // Past this size, 2 or 4 MiB by the shell, a write is cut short and the next fails, as on a full disk.
    const command = 'ulimit -f 4096 && exec "$0" --max-old-space-size=128 body-server.mjs'
    const env = { ...process.env, TMPDIR: folder }
    server = spawn('sh', ['-c', command, process.execPath], { cwd: outDir, env })
    server.stderr.on('data', (chunk) => {
      log += chunk
    })
    url = String(await once(server.stdout, 'data')).trim()
    return () => {
      server.kill('SIGKILL')
      for (const made of [folder, outDir]) rmSync(made, { recursive: true })
    }
  })

  async function send(body, type, coding = 'identity') {
    const headers = { 'content-type': type, 'content-encoding': coding }
    const response = await fetch(url, { method: 'POST', body, headers })
    return `${response.status} ${await response.text()}`
  }

  test.each([
    ['text', 200, 'string', 'text/plain', () => 'x'.repeat(4 * MIB)],
    ['a byte more', 413, 'limits.body', 'text/plain', () => 'x'.repeat(4 * MIB + 1)],
    ['deep JSON', 400, 'limits.depth', JSON_TYPE, () => '['.repeat(4 * MIB)],
    ['JSON broken at its end', 400, 'where the body ends', JSON_TYPE, () => `[${'[],'.repeat(1_390_000)}`],
    ['two million fields', 413, 'limits.fields', URLENCODED, () => 'a&'.repeat(2 * MIB)],
    ['10,000 parts', 200, 'object', MULTIPART, () => form(repeated(10_000, field('a', '1')))],
    ['10,001 parts', 413, 'limits.fields', MULTIPART, () => form(repeated(10_001, field('a', '1')))],
    ['long names', 413, 'limits.body', MULTIPART, () => form(repeated(300, field('a'.repeat(16_000), '')))],
    ['100 files', 200, '"files":100', MULTIPART, () => form(repeated(100, file('a', '1')))],
    ['101 files', 413, 'limits.fileCount', MULTIPART, () => form(repeated(101, file('a', '1')))],
  ])('%s: %i', async (_, status, words, type, make) => {
    expect(await send(make(), type)).toMatch(RegExp(`^${status} .*${words}`))
  })

  test('a small body that would inflate far past the limit is refused', async () => {
    const gibibyte = repeated(1024, gzipSync(Buffer.alloc(MIB, 'x')))
    const params = { [constants.BROTLI_PARAM_QUALITY]: 2 }
    expect(await send(gibibyte, JSON_TYPE, 'gzip')).toMatch(/^413/)
    expect(await send(brotliCompressSync(Buffer.alloc(64 * MIB), { params }), JSON_TYPE, 'br')).toMatch(
      /^413/,
    )
    const endlessField = Buffer.concat([gzipSync(field('a', '')), gibibyte])
    expect(await send(endlessField, MULTIPART, 'gzip')).toMatch(/^413 .*limits.body/)
  })

  test('a full disk is a 500 that leaves nothing, and the next upload works', async () => {
    expect(await send(form(file('a', Buffer.alloc(6 * MIB))), MULTIPART)).toMatch(/^500/)
    expect([
      ...readdirSync(folder),
      ...openPaths(server.pid).filter((path) => path.startsWith(folder)),
    ]).toEqual([])
    await until(() => log.includes('EFBIG'))
    expect(await send(form(file('a', Buffer.alloc(MIB))), MULTIPART)).toMatch(/^200/)
  })
})
