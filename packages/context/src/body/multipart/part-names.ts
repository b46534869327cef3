import { isUtf8 } from 'node:buffer'
import { decodeText } from '../charset.ts'
import { malformed } from '../refusals.ts'
import type { PartHead } from './multipart-parser.ts'

/** A name is decoded last, as the field that gives a form's charset can come anywhere. A string is done. */
export type RawName = Buffer | string

export function rawNamesOf(head: PartHead, label: string): { name: Buffer; fileName: RawName | undefined } {
  const { name, fileName, disposition } = head
  // Busboy gives undefined for an empty name, as for a missing one.
  if (name === undefined && !/;[ \t]*name=""/i.test(disposition)) throw malformed(`${label} has no name`)
  const bytes = Buffer.from(name ?? '', 'latin1')
  if (fileName === undefined) {
    return { name: bytes, fileName: /;[ \t]*filename=""/i.test(disposition) ? '' : undefined }
  }

  const extended = /;[ \t]*filename\*=[\w-]+'[\w-]*'([^\s;"]+)[ \t]*(?:;|$)/i.exec(disposition)?.[1]
  if (!extended) return { name: bytes, fileName: Buffer.from(fileName, 'latin1') }
  if (fileName.includes('\ufffd') && !/%EF%BF%BD/i.test(extended)) {
    throw malformed(`the file name in ${label} is not valid UTF-8`)
  }
  return { name: bytes, fileName }
}

export function decodeName(raw: RawName, formCharset: string | undefined, label: string): string {
  if (typeof raw === 'string') return raw
  // Clients write names in UTF-8 even where they declare another charset for the content.
  const name = isUtf8(raw) ? raw.toString() : decodeText(raw, formCharset, `A name in ${label}`)
  // Browsers, curl and fetch escape just these three.
  return name.replace(/%22|%0D|%0A/g, decodeURIComponent)
}

/** The last step of a path in either style, so that joining it to a folder cannot leave that folder. */
export function withoutDirectories(path: string, label: string): string {
  if (path.includes('\0')) throw malformed(`the file name in ${label} has a NUL character`)
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
  return name === '.' || name === '..' ? '' : name
}

/** The same path, made to stay below whatever folder it is joined to. Empty where it names no file. */
export function relativePath(path: string, name: string): string {
  if (name === '') return ''
  const folders = path.split(/[/\\]/).slice(0, -1)
  // Windows reads a run of dots and blanks as `..`, and a letter with a colon as a drive.
  const kept = folders.filter((folder) => !/^([. ]*|[a-z]:)$/i.test(folder))
  return [...kept, name].join('/').replace(/^([a-z]):/i, '$1_')
}
