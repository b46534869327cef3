import { type ElementPart, noChange, type PropertyPart } from 'lit-html'
import { Directive, directive } from 'lit-html/directive.js'
import type { Attributes } from '../../src/protocol.ts'

class Spread extends Directive {
  #names: string[] = []

  render(_attributes: Attributes | undefined): unknown {
    return noChange
  }

  override update({ element }: ElementPart, [attributes = {}]: [Attributes | undefined]): unknown {
    const kept = Object.entries(attributes).filter(([, value]) => value !== null && value !== false)
    for (const name of this.#names) if (!kept.some(([other]) => other === name)) element.removeAttribute(name)
    for (const [name, value] of kept) element.setAttribute(name, value === true ? '' : String(value))
    this.#names = kept.map(([name]) => name)
    return noChange
  }
}

class UnlessFocused extends Directive {
  render(value: string): unknown {
    return value
  }

  override update({ element }: PropertyPart, [value]: [string]): unknown {
    const input = element as HTMLInputElement
    if (!input.matches(':focus') && (input.value !== value || input.validity.badInput)) input.value = value
    return noChange
  }
}

/** Sets attributes whose names are known only at run time. */
export const spread: (attributes: Attributes | undefined) => unknown = directive(Spread)

/** For the `value` of an input whose text is converted, and so must not be rewritten under the cursor. */
export const unlessFocused: (value: string) => unknown = directive(UnlessFocused)
