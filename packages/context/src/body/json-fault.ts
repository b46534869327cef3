const SPACE = /[ \t\r\n]*/y
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

/** Says where `text` stops being JSON and what should have been there, without quoting any of it. */
export function describeJsonFault(text: string): string {
  if (text[0] === '\0' || text[1] === '\0') {
    return 'it looks like UTF-16. Send UTF-8, or declare the charset in Content-Type'
  }
  const scanner = new Scanner(text)
  const expected = scanner.firstExpectation()
  const { position } = scanner
  let line = 1
  let lineStart = 0
  for (let index = 0; index < position; index++) {
    if (text[index] !== '\n') continue
    line++
    lineStart = index + 1
  }
  const place = `line ${line}, column ${position - lineStart + 1} (position ${position})`
  return `expected ${expected} at ${place}${position === text.length ? ', where the body ends' : ''}`
}

class Scanner {
  position = 0
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  /** Moves to the first fault. A loop, as nesting is the client's to choose. */
  firstExpectation(): string {
    const closers: string[] = []
    for (;;) {
      const fault = closers.at(-1) === '}' ? this.#key() : undefined
      if (fault) return fault

      const closer = this.#take('{') ? '}' : this.#take('[') ? ']' : undefined
      if (!closer) {
        const fault = this.#scalar()
        if (fault) return fault
      } else if (!this.#take(closer)) {
        closers.push(closer)
        continue
      }

      while (closers.length > 0 && this.#take(closers.at(-1))) closers.pop()
      this.#match(SPACE)
      if (closers.length === 0) return 'nothing more'
      if (!this.#take(',')) return `',' or '${closers.at(-1)}'`
    }
  }

  #key(): string | undefined {
    if (!this.#take('"')) return 'a key in double quotes'
    return this.#restOfString() ?? (this.#take(':') ? undefined : "':'")
  }

  #scalar(): string | undefined {
    if (this.#take('"')) return this.#restOfString()
    return this.#match(SCALAR) ? undefined : 'a value'
  }

  #restOfString(): string | undefined {
    do this.#match(PLAIN_CHARACTERS)
    while (this.#match(ESCAPE))
    const next = this.#text[this.position]
    if (next === undefined) return 'a closing quote'
    if (next === '\\') return 'a valid escape'
    if (next !== '"') return 'a closing quote, or an escape in place of a control character'
    this.position++
    return undefined
  }

  #take(character: string | undefined): boolean {
    if (this.#text.charCodeAt(this.position) <= 0x20) this.#match(SPACE)
    if (this.#text[this.position] !== character) return false
    this.position++
    return true
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.position
    if (!pattern.test(this.#text)) return false
    this.position = pattern.lastIndex
    return true
  }
}
