/** What was typed could not be read. `wanted` follows "must be". */
export interface Typo {
  text: string
  wanted: string
}

/** How people write a kind of value. Text that could mean two things is not guessed at. */
export interface Spelling {
  /** From the value as the server gives it. */
  show(value: string): string
  /** To the value as the server takes it; undefined if it cannot be read. */
  read(text: string): string | undefined
  wanted: string
}

const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040]

/** With full-width forms, other scripts' digits and the minus sign as in ASCII, and no marks of direction. */
export function plainly(text: string): string {
  return text
    .replace(/[０-９，．－／＋]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => {
      const code = digit.charCodeAt(0)
      const zero = ZEROS.find((start) => code >= start && code < start + 10)
      return zero ? String(code - zero) : digit
    })
    .replace(/\p{Cf}/gu, '')
    .replace('\u2212', '-')
    .replace('\u066b', '.')
    .replace(/\s+/g, ' ')
    .trim()
}
