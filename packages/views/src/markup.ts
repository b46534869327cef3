import { type Html, html } from '@turnout/app'
import type * as liquidjs from 'liquidjs'

export type Library = typeof liquidjs

const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }

/** Markup inside a template. Output takes its `html`; comparisons and text filters see its text. */
export interface Fragment {
  readonly html: Html
}

/** Tells markup from text, so that each piece of text is escaped once. */
export interface Markup {
  /** Vouches for `markup`. */
  trust(markup: string): Fragment
  is(value: unknown): boolean
  /** Any value as HTML: markup as it is, the rest escaped. */
  write(value: unknown): string
  /** A template's value as the app's own filters and tags get it. */
  unwrap(value: unknown): unknown
}

export function createMarkup({ Drop, toValue }: Library): Markup {
  class Trusted extends Drop implements Fragment {
    readonly html: Html

    constructor(markup: string) {
      super()
      this.html = html.raw(markup)
    }

    override valueOf(): string {
      return String(this.html).replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => CHARACTERS[name] as string)
    }

    override toString(): string {
      return this.valueOf()
    }

    toJSON(): string {
      return this.valueOf()
    }

    get size(): number {
      return this.valueOf().length
    }
  }

  const unwrap = (value: unknown): unknown => (value instanceof Trusted ? value.html : toValue(value))

  function write(value: unknown): string {
    const plain = unwrap(value)
    if (Array.isArray(plain)) return plain.map(write).join('')
    // Liquid prints false, which the html tag leaves out.
    return plain === false ? 'false' : String(html`${plain}`)
  }

  return {
    trust: (markup) => new Trusted(markup),
    is: (value) => value instanceof Trusted || html.is(value),
    write,
    unwrap,
  }
}

/** Without this, a capture that holds only white space would not equal `blank`. */
export function textOperators({ defaultOperators, toValue }: Library, { is }: Markup): liquidjs.Operators {
  const text = (value: unknown): unknown => (is(value) ? String(toValue(value)) : value)
  const operators = { ...defaultOperators }
  for (const name of ['==', '!=']) {
    const compare = defaultOperators[name] as (left: unknown, right: unknown) => boolean
    operators[name] = (left: unknown, right: unknown) => compare(text(left), text(right))
  }
  return operators
}
