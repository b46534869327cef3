import { readdirSync, readlinkSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { scratchFolder } from '@turnout/testing'
import { onTestFinished, vi } from 'vitest'
import { StaticDirectory } from '../src/index.ts'

export const MIB = 1024 * 1024
export const SCRIPT = 'console.log("a line that compresses well")\n'.repeat(50)

/** The reply with its body read. */
export async function read(reply) {
  if (typeof reply !== 'object') return reply
  const bytes = reply.body?.pipe ? await buffer(reply.body) : Buffer.from(reply.body ?? '')
  return { ...reply, bytes, text: bytes.toString() }
}

export function serveFolder(root, options = {}, prefix = '') {
  const directory = new StaticDirectory(root, options, prefix)
  const reply = async (path, headers = {}, head = false) => (await directory.find(path))?.reply(headers, head)
  return { root, directory, reply, get: async (...request) => read(await reply(...request)) }
}

export const serve = (files, ...rest) => serveFolder(scratchFolder(files), ...rest)

/** Stops the clock that the cache reads, and gives a function that moves it on by a second. */
export function stopClock(aheadMs = 0) {
  vi.useFakeTimers({ toFake: ['performance', 'Date'], now: Date.now() + aheadMs })
  onTestFinished(() => void vi.useRealTimers())
  return () => vi.advanceTimersByTime(1000)
}

/** Linux only. */
export function openFilesIn(folder) {
  return readdirSync('/proc/self/fd').filter((descriptor) => {
    try {
      return readlinkSync(`/proc/self/fd/${descriptor}`).startsWith(folder)
    } catch {
      return false
    }
  })
}
