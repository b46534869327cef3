import { createHash } from 'node:crypto'
import { promisify } from 'node:util'
import type { Context } from '@turnout/context'

const ENCODINGS = ['br', 'gzip', 'identity'] as const

async function prepare() {
  const [{ elementScript }, zlib, { default: Negotiator }] = await Promise.all([
    import('./element-script.ts'),
    import('node:zlib'),
    import('negotiator'),
  ])
  const identity = Buffer.from(elementScript)
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 6 }
  const br = await promisify(zlib.brotliCompress)(identity, { params })
  const bodies = { br, gzip: await promisify(zlib.gzip)(identity), identity }
  return {
    Negotiator,
    bodies,
    tag: `"${createHash('sha256').update(identity).digest('base64url').slice(0, 22)}"`,
  }
}

let prepared: ReturnType<typeof prepare> | undefined

export async function sendScript(ctx: Context): Promise<void> {
  prepared ??= prepare()
  const { Negotiator, bodies, tag } = await prepared
  ctx
    .setHeader('etag', `W/${tag}`)
    .setHeader('cache-control', 'no-cache')
    .appendHeader('vary', 'Accept-Encoding')
  if (ctx.getHeader('if-none-match')?.includes(tag)) return ctx.end(304)
  const accepted = new Negotiator({
    headers: { 'accept-encoding': ctx.getHeader('accept-encoding', '') },
  }).encodings([...ENCODINGS])
  const encoding = ENCODINGS.find((name) => accepted.includes(name)) ?? 'identity'
  if (encoding !== 'identity') ctx.setHeader('content-encoding', encoding)
  ctx.sendData(bodies[encoding], 'js')
}
