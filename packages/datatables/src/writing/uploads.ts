import { randomBytes } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { extname, resolve } from 'node:path'
import { HttpError, type Upload } from '@turnout/context'
import { type Field, IMAGE_EXTENSIONS } from '../definition/forms/fields.ts'
import { Unfit } from '../faults.ts'
import { findRecord, toRow } from '../reading/records.ts'
import type { Visit } from '../visit.ts'

/** How PNG, JPEG, GIF, WebP and AVIF files begin. */
const IMAGE_START = /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP|.{4}ftyp)/s

const extensionOf = (name: string): string => extname(name).slice(1).toLowerCase()

function directoryOf({ table, ctx }: Visit): string {
  return resolve(ctx.getConfig('root'), table.options.uploads?.directory ?? '')
}

async function startOf(upload: Upload): Promise<string> {
  for await (const chunk of upload.stream()) return (chunk as Buffer).toString('latin1', 0, 12)
  return ''
}

/** Checks an upload, and gives the name to store it under: 16 random hex digits, a dash and its own name. */
export async function nameUpload({ view, operand }: Field, upload: Upload): Promise<string> {
  if (!view.upload) throw new Unfit('does not take a file')
  const { extensions, maxBytes } = view.upload
  const extension = extensionOf(upload.name)
  if (!extensions.includes(extension)) throw new Unfit(`must be a file of type ${extensions.join(', ')}`)
  if (upload.size > maxBytes) throw new Unfit(`can have at most ${maxBytes.toLocaleString('en')} bytes`)
  if (view.type === 'image' && !IMAGE_START.test(await startOf(upload))) throw new Unfit('must be an image')
  const room = Math.min(50, (operand.column?.maxLength ?? 255) - 18 - extension.length)
  const stem = upload.name
    .slice(0, -extension.length - 1)
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '-')
  return `${randomBytes(8).toString('hex')}-${[...stem].slice(0, Math.max(0, room)).join('')}.${extension}`
}

/** Saves the files first, so that no row names a missing one, and removes them if `write` fails. */
export async function withFiles<Result>(
  visit: Visit,
  files: Map<string, Upload>,
  write: () => Promise<Result>,
): Promise<Result> {
  const pathOf = (name: string): string => resolve(directoryOf(visit), name)
  try {
    for (const [name, upload] of files) await upload.saveTo(pathOf(name))
    return await write()
  } catch (error) {
    await Promise.allSettled([...files.keys()].map((name) => rm(pathOf(name), { force: true })))
    throw error
  }
}

/** A file is reached through its row, so the scope and `authorize` cover it. */
export async function sendUpload(visit: Visit, key: string, name: string): Promise<void> {
  const { table, ctx } = visit
  const isFile = table.reads.some(
    ({ view }) => view.name === name && (view.type === 'file' || view.type === 'image'),
  )
  const file = isFile && (await toRow(visit, await findRecord(visit, key))).values[name]
  if (typeof file !== 'string') throw new HttpError(404, 'There is no such file')
  ctx.setHeader('cache-control', 'private, no-cache')
  ctx.setHeader('x-content-type-options', 'nosniff').setHeader('content-security-policy', 'sandbox')
  const download = IMAGE_EXTENSIONS.includes(extensionOf(file)) ? false : file.replace(/^[\da-f]{16}-/, '')
  await ctx.staticFile(file, { root: directoryOf(visit), download })
}
