import { existsSync, readdirSync, readlinkSync } from 'node:fs'
import { Readable } from 'node:stream'
import { scratchFolder } from '@turnout/testing'
import { onTestFinished, vi } from 'vitest'
import { collect } from '../src/body/byte-collector.ts'
import { RequestBody } from '../src/body/request-body.ts'
import { DEFAULT_LIMITS } from '../src/request/limits.ts'

export const JSON_TYPE = 'application/json'
export const URLENCODED = 'application/x-www-form-urlencoded'
export const MULTIPART = 'multipart/form-data; boundary=frontier'

/** A body whose bytes come from a string, a Buffer, a list of chunks or a stream. It is disposed of with the test. */
export function bodyOf(content, type, { limits = {}, headers = {} } = {}) {
  const wire =
    content instanceof Readable
      ? content
      : Readable.from([content ?? []].flat().map((chunk) => Buffer.from(chunk)))
  const all = { 'content-type': type, ...headers }
  const source = {
    header: (name) => all[name],
    hasBody: () => content !== undefined,
    collectBody: (limit, done) =>
      collect(wire, (outcome) => done(outcome.length > limit ? 'too large' : outcome)),
    streamBody: () => wire,
  }
  const body = new RequestBody(source, { ...DEFAULT_LIMITS, ...limits })
  onTestFinished(() => body.dispose())
  return body
}

export function join(...pieces) {
  return Buffer.concat(pieces.map((piece) => Buffer.from(piece)))
}

export function inChunks(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
    bytes.subarray(n * size, (n + 1) * size),
  )
}

export function part(params, content, ...headers) {
  const head = ['Content-Disposition: form-data; ', params, ...headers.flatMap((line) => ['\r\n', line])]
  return join('--frontier\r\n', ...head, '\r\n\r\n', content, '\r\n')
}

export const field = (name, value, ...headers) => part(`name="${name}"`, value, ...headers)
export const file = (name, content, ...headers) =>
  part(`name="file"; filename="${name}"`, content, ...headers)
export const form = (...parts) => join(...parts, '--frontier--\r\n')

export const utf16le = (text) => Buffer.from(text, 'utf16le')
export const utf16be = (text) => utf16le(text).swap16()

/** The status and message that a read rejects with. */
export async function refusalOf(reading) {
  const outcome = await reading.then(
    () => undefined,
    (error) => `${error.status} ${error.message}`,
  )
  return outcome ?? 'accepted'
}

/** Points the temporary folder at an empty one for this test, and tells what is left there, on disk or open. */
export function watchTemporaryFolder() {
  const folder = scratchFolder()
  vi.stubEnv('TMPDIR', folder)
  vi.stubEnv('TEMP', folder)
  onTestFinished(() => void vi.unstubAllEnvs())
  const entries = () => readdirSync(folder, { recursive: true })
  return {
    folder,
    entries,
    leftovers: () => [...entries(), ...openPaths().filter((path) => path.startsWith(folder))],
  }
}

/** What a process has open, where the system tells. */
export function openPaths(pid = process.pid) {
  if (!existsSync('/proc/self/fd')) return []
  return readdirSync(`/proc/${pid}/fd`).flatMap((handle) => {
    try {
      return readlinkSync(`/proc/${pid}/fd/${handle}`)
    } catch {
      return []
    }
  })
}
