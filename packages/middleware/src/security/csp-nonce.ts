import { type Context, key } from '@turnout/app'
import { markPersonal } from '../cache/personal.ts'
import { headerText } from '../header-lists.ts'
import { randomText } from './secrets.ts'
import { POLICY, REPORTING_POLICY } from './secure-headers.ts'

const Nonce = key<string>('CSP nonce')

function addNonce(policy: string, nonce: string): string {
  return policy.replace(/(?<=^|[;,])\s*(default|script|style)-src(-elem)?\s[^;,]*/g, (directive) => {
    // A nonce would switch off 'unsafe-inline', and 'none' must stand alone.
    if (directive.includes("'unsafe-inline'")) return directive
    return `${directive.replace(" 'none'", '')} 'nonce-${nonce}'`
  })
}

/**
 * This reply's nonce for inline scripts and styles. Asking for it adds it to the policy of `secureHeaders`.
 *
 * @example
 * app.get('/', (ctx) => html`<script nonce="${cspNonce(ctx)}">start()</script>`)
 */
export function cspNonce(ctx: Context<unknown>): string {
  if (ctx.hasCtx(Nonce)) return ctx.getCtx(Nonce)
  const nonce = randomText(18)
  const { headers } = ctx.reply
  for (const name of [POLICY, REPORTING_POLICY]) {
    if (headers[name]) headers[name] = addNonce(headerText(headers, name), nonce)
  }
  markPersonal(ctx)
  ctx.setCtx(Nonce, nonce)
  return nonce
}
