import { randomText } from '../security/secrets.ts'

/** Data with more values than this, or with a circle, goes by its identity. */
const MAX_VALUES = 1000

/** Gives an object whose contents cannot be seen a name that no other object has, in any process. */
export type NameOf = (object: object) => string

function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object)
  const isBare = prototype === Object.prototype || prototype === Array.prototype || prototype === null
  return isBare && Object.getOwnPropertySymbols(object).length === 0
}

/** Text that two values share only if they hold the same. Plain data goes by its contents, all else by `nameOf`. */
export function fingerprint(root: unknown, nameOf: NameOf): string {
  let count = 0
  function spell(value: unknown): string {
    if (++count > MAX_VALUES) return ''
    if (Object(value) !== value) return `${typeof value} ${JSON.stringify(String(value))}`
    if (value instanceof Date) return `date ${value.getTime()}`
    if (!isPlain(value as object)) return nameOf(value as object)
    const fields = Object.entries(Object.getOwnPropertyDescriptors(value))
    // A getter may answer from anywhere.
    if (fields.some(([, field]) => field.get)) return nameOf(value as object)
    return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${spell(field.value)}`)}}`
  }
  const text = spell(root)
  return count > MAX_VALUES ? nameOf(root as object) : text
}

/** The names of the objects that one cache has met. */
export class ObjectNames {
  readonly #names = new WeakMap<object, string>()

  has(object: object): boolean {
    return this.#names.has(object)
  }

  /** For a lookup, where an object that was never met can match nothing. */
  readonly find: NameOf = (object) => this.#names.get(object) ?? '?'

  give(object: object): string {
    if (!this.has(object)) this.#names.set(object, randomText(12))
    return this.find(object)
  }
}
