import { type Context, HttpError, type Upload } from '@turnout/context'
import { isRecord } from '@turnout/options'

export interface Submission {
  given: Record<string, unknown>
  uploads: Upload[]
  isForm: boolean
}

/** Another site's form can post neither JSON nor a header of its own, so this holds even without `csrf()`. */
export async function readSubmission(ctx: Context): Promise<Submission> {
  const isJson = /^application\/([\w.-]+\+)?json\b/i.test(ctx.getHeader('content-type', ''))
  if (!isJson && !ctx.getHeader('x-requested-with')) {
    throw new HttpError(415, 'Send JSON, or a form with an X-Requested-With header')
  }
  const body = (await ctx.getBody()) ?? {}
  if (!isRecord(body) || body instanceof Uint8Array)
    throw new HttpError(400, 'The body must be an object of values')
  if (isJson) return { given: body, uploads: [], isForm: false }
  // Forms turn every line break into CRLF.
  const entries = Object.entries(body).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value,
  ])
  return { given: Object.fromEntries(entries), uploads: await ctx.getFiles(), isForm: true }
}
