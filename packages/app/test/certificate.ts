import { execFileSync } from 'node:child_process'
import { needProgram } from '@turnout/testing'

export const openssl = needProgram('openssl', 'openssl')

let made: { key: Buffer; cert: Buffer } | undefined

/** A self-signed certificate for 127.0.0.1, with its key. */
export function certificate(): { key: Buffer; cert: Buffer } {
  const flags = '-x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout - -subj /CN=localhost'
  const args = ['req', ...flags.split(' '), '-addext', 'subjectAltName=IP:127.0.0.1']
  if (!made) {
    const pem = execFileSync(openssl, args, { stdio: 'pipe' })
    made = { key: pem, cert: pem }
  }
  return made
}
