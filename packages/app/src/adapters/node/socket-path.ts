import { lstatSync, rmSync, statSync } from 'node:fs'
import { connect } from 'node:net'
import { dirname } from 'node:path'

/** The system keeps no more, and some releases of Node would listen on the start of a longer one. */
const MAX_PATH_BYTES = process.platform === 'linux' ? 107 : 103

/** Only a program on this machine can connect, so `trustProxy: 'loopback'` fits it. */
export const SOCKET_PEER = '127.0.0.1'

/** An absolute path, one that starts with `./` or `../`, a `.sock` file, or a Windows pipe. */
export function isSocketPath(port: unknown): port is string {
  return typeof port === 'string' && /^(?:\.{0,2}\/|\\\\[.?]\\pipe\\).|^[^:]+\.sock$/i.test(port)
}

/**
 * Throws unless a socket can be made at `path`. One that a dead process left there is removed. With `mayShare`, one
 * in use is left for the server to judge, since the workers of a cluster all listen on the same.
 */
export async function clearSocketPath(path: string, { mayShare }: { mayShare: boolean }): Promise<void> {
  // A pipe is no file, and goes with its process.
  if (process.platform === 'win32') return
  if (Buffer.byteLength(path) > MAX_PATH_BYTES)
    throw new Error(
      `Cannot listen on ${path}: it is too long. A socket's path has at most ${MAX_PATH_BYTES} bytes.`,
    )
  if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`Cannot listen on ${path}: its folder does not exist.`)
  const found = lstatSync(path, { throwIfNoEntry: false })
  if (!found) return
  if (!found.isSocket()) throw new Error(`Cannot listen on ${path}: a file is there that is not a socket.`)
  if (await isAbandoned(path)) {
    // Another worker may have replaced it meanwhile.
    if (lstatSync(path, { throwIfNoEntry: false })?.ctimeMs === found.ctimeMs) rmSync(path, { force: true })
  } else if (!mayShare) {
    const message = `${path} is in use already. Stop the program that has it, or choose another path. (EADDRINUSE)`
    throw Object.assign(new Error(message), { code: 'EADDRINUSE' })
  }
}

function isAbandoned(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = connect(path, () => {
      probe.destroy()
      resolve(false)
    })
    probe.on('error', (error: NodeJS.ErrnoException) => resolve(error.code === 'ECONNREFUSED'))
  })
}
