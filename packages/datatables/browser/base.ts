import forms from './styles/forms.css?text'
import grid from './styles/grid.css?text'
import layout from './styles/layout.css?text'
import overrides from './styles/overrides.css?text'
import plain from './styles/plain.css?text'

/** HTMLElement, or a stand-in where there is no DOM. */
export const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? Object

let sheet: CSSStyleSheet | undefined

/** A constructed sheet needs no exception in a Content-Security-Policy. */
export function adoptStyles(element: Element): void {
  if (!sheet) {
    sheet = new CSSStyleSheet()
    // In a layer, these lose to the page's own rules; in this one, also to Tailwind's utilities but not to its reset.
    sheet.replaceSync(`@layer components { ${layout} ${grid} ${forms} ${overrides} ${plain} }`)
  }
  const root = element.getRootNode() as Document | ShadowRoot
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
}
