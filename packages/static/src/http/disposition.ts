import { contentDisposition } from '../libraries.ts'

const NOT_ASCII = /[\x80-\xff]/
const FILE_NAME = /;[ \t]*filename[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/i
const ENCODED_FILE_NAME = /;[ \t]*filename\*/i

/** The Content-Disposition that has a browser save a reply under this name. */
export function attachment(givenName: string): string {
  // The library throws on lone surrogates, which the round trip replaces, and drops all before a slash.
  const name = Buffer.from(givenName).toString().replace(/[/\\]/g, '_')
  // Left alone it sends Latin-1 names as raw bytes, which clients read in different ways.
  return contentDisposition()(name, { fallback: inAscii(name) })
}

/**
 * A Content-Disposition in ASCII alone, with its file name encoded as every browser reads it. Node refuses
 * any other that comes after a Content-Length.
 */
export function portableDisposition(header: string): string {
  if (!NOT_ASCII.test(header)) return header
  if (ENCODED_FILE_NAME.test(header)) return inAscii(header)
  const encoded = header.replace(FILE_NAME, (_, quoted: string | undefined, bare: string) => {
    const name = quoted?.replace(/\\(.)/g, '$1') ?? bare.trim()
    return attachment(meantText(name)).slice('attachment'.length)
  })
  return inAscii(encoded)
}

/** A fetched header, or an old workaround, spells UTF-8 with one character a byte. */
function meantText(text: string): string {
  const decoded = Buffer.from(text, 'latin1').toString()
  return decoded.includes('\ufffd') ? text : decoded
}

function inAscii(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\x20-\x7e]/gu, '_')
}
