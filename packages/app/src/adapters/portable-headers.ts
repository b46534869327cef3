import type { ReplyHeaders } from '@turnout/context/internal'
import { portableDisposition } from '@turnout/static'

/** Respells what servers or browsers would each treat in their own way. Every adapter does this before it sends. */
export function makePortable(headers: ReplyHeaders): void {
  const disposition = headers['content-disposition']
  if (disposition === undefined) return
  headers['content-disposition'] =
    typeof disposition === 'string' ? portableDisposition(disposition) : disposition.map(portableDisposition)
}
