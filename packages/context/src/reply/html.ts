/** Markup that is safe to send: made by the `html` tag or vouched for with `html.raw`. */
class Html {
  readonly #markup: string

  constructor(markup: string) {
    this.#markup = markup
  }

  toString(): string {
    return this.#markup
  }

  toJSON(): string {
    return this.#markup
  }
}

export type { Html }

interface HtmlTag {
  (strings: TemplateStringsArray, ...values: unknown[]): Html
  /** Trusts `markup` as it is. Never give it a user's text. */
  raw(markup: string): Html
  is(value: unknown): value is Html
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

function interpolate(value: unknown): string {
  if (value === null || value === undefined || value === false) return ''
  if (value instanceof Html) return value.toString()
  if (Array.isArray(value)) return value.map(interpolate).join('')
  if (value instanceof Promise) throw new TypeError('An html template was given a promise. Await it first.')
  return String(value).replace(/[&<>"']/g, (character) => ENTITIES[character] as string)
}

function tag(strings: TemplateStringsArray, ...values: unknown[]): Html {
  if (!Array.isArray(strings?.raw)) {
    throw new TypeError('html is a template tag: write html`<p>…</p>`, or html.raw(text) for trusted markup.')
  }
  return new Html(strings.reduce((markup, text, index) => markup + interpolate(values[index - 1]) + text))
}

/**
 * Builds HTML, escaping what it interpolates. Lists are joined; `null`, `undefined` and `false` give nothing.
 *
 * @example
 * app.get('/hello/:name', (ctx) => html`<h1>Hello, ${ctx.params.name}</h1>`)
 */
export const html: HtmlTag = Object.assign(tag, {
  raw: (markup: string): Html => new Html(String(markup)),
  is: (value: unknown): value is Html => value instanceof Html,
})
