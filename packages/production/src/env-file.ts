import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'

type Refuse = (line: number, fault: string) => never

const SKIPPED = /(?:\s|#.*)*/y
const NAME = /(?:export[^\S\n]+)?([A-Za-z_][\w.-]*)[^\S\n]*=/y
const OPENING_QUOTE = /[^\S\n]*(?=["'`])/y
const QUOTED = /"(?:\\"(?![^\S\n]*(?:#[^"\n]*)?$)|[^"])*"|'[^']*'|`[^`]*`/my
const LINE_END = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y
const REST_OF_LINE = /[^\n]*/y

/**
 * The variables in a `.env` file. There are none where it is missing, or is a folder, as Python's may be.
 * Node's own `parseEnv` would skip or join the lines that it cannot read, and cut a password at a `#`.
 */
export function readEnvFile(file: string): Record<string, string> {
  let bytes: Buffer
  try {
    bytes = readFileSync(file)
  } catch (error) {
    if (['ENOENT', 'EISDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return {}
    throw error
  }
  // No message quotes the file, since any part of it may be a secret.
  const refuse: Refuse = (line, fault) => {
    throw Object.assign(new Error(`Line ${line} of ${file} ${fault}`), { code: 'ERR_SETTINGS' })
  }
  return parse(decode(bytes, refuse), refuse)
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length
}

function decode(bytes: Buffer, refuse: Refuse): string {
  const isLittle = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)
  const isBig = (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0
  const encoding = isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8'
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n')
  const isDamaged = encoding !== 'utf-8' || !isUtf8(bytes)
  // A comment in another encoding does no harm.
  const unreadable = text.search(isDamaged ? /\0|^(?![^\S\n]*#).*\uFFFD/m : /\0/)
  if (unreadable !== -1) refuse(lineAt(text, unreadable), 'is not in UTF-8. Save the file as UTF-8.')
  // ASCII that was appended to a file in UTF-16 reads as Chinese, and fails as a line with no name.
  return text
}

function parse(text: string, refuse: Refuse): Record<string, string> {
  const variables = new Map<string, string>()
  let index = 0
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = index
    const match = pattern.exec(text)
    if (match) index = pattern.lastIndex
    return match
  }

  for (take(SKIPPED); index < text.length; take(SKIPPED)) {
    const line = lineAt(text, index)
    const name = take(NAME)?.[1] ?? refuse(line, 'is neither NAME=value nor a # comment.')
    if (take(OPENING_QUOTE)) {
      const quoted = take(QUOTED)?.[0]
      if (!quoted || !take(LINE_END))
        refuse(line, `opens a quote for ${name} that does not close at its end.`)
      variables.set(name, unquote(quoted))
    } else {
      const value = (take(REST_OF_LINE)?.[0] ?? '').replace(/\s#.*/s, '').trim()
      if (/^[“”„‘’].*[“”‘’]$/s.test(value))
        refuse(line, `has curly quotes around ${name}. Use straight ones.`)
      variables.set(name, value)
    }
  }
  return Object.fromEntries(variables)
}

function unquote(quoted: string): string {
  const inner = quoted.slice(1, -1)
  // The backslashes of "C:\new" are no escapes.
  if (!quoted.startsWith('"') || /^[A-Za-z]:\\/.test(inner)) return inner
  return inner.replaceAll('\\n', '\n').replaceAll('\\"', '"')
}
