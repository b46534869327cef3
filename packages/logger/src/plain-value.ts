export type PlainObject = Record<string, unknown>

/** The lower-case names of the fields to hide. */
export type HiddenNames = ReadonlySet<string> | undefined

export const REDACTED = '[redacted]'
const MAX_DEPTH = 64
// Objects that share their children can unfold into billions of values without any cycle.
const MAX_VALUES = 100_000

/** A dotted name, as pino takes for a path, also hides its last part: hiding too much is the safer mistake. */
export function hiddenNames(redact: readonly string[] = []): HiddenNames {
  const names = redact.flatMap((name) => [name, name.slice(name.lastIndexOf('.') + 1)])
  return names.length > 0 ? new Set(names.map((name) => name.toLowerCase())) : undefined
}

export function isError(value: unknown): value is Error {
  // An error from another realm (node:vm, Jest) fails instanceof.
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'
}

export function reasonOf(thrown: unknown): string {
  try {
    return String(isError(thrown) ? thrown.message : thrown)
  } catch {
    return 'unknown reason'
  }
}

export function setOwn(target: PlainObject, name: string, value: unknown): void {
  if (name !== '__proto__') target[name] = value
  else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true })
}

/** Copies any value into data that JSON.stringify cannot fail on. The original is only read. */
export class PlainCopier {
  readonly #hidden: HiddenNames
  readonly #ancestors: object[]
  #valuesLeft = MAX_VALUES

  /** `owner` is the object that holds the values to be copied, if any. */
  constructor(hidden: HiddenNames, owner?: object) {
    this.#hidden = hidden
    this.#ancestors = owner ? [owner] : []
  }

  property(owner: object, name: string): unknown {
    if (this.#hidden?.has(name.toLowerCase())) return REDACTED
    try {
      return this.value((owner as PlainObject)[name])
    } catch (error) {
      return `[unreadable: ${reasonOf(error)}]`
    }
  }

  value(value: unknown): unknown {
    this.#valuesLeft--
    if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString()
    if (typeof value === 'function') return undefined
    if (typeof value !== 'object' || value === null) return value
    if (this.#ancestors.includes(value)) return '[circular]'
    if (this.#ancestors.length >= MAX_DEPTH) return '[too deep]'
    this.#ancestors.push(value)
    try {
      return this.#object(value)
    } catch (error) {
      return `[unreadable: ${reasonOf(error)}]`
    } finally {
      this.#ancestors.pop()
    }
  }

  #object(value: object): unknown {
    const ownForm = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON : undefined
    if (!ownForm && Object.getPrototypeOf(value) === Object.prototype) return this.#properties(value, {})
    if (isError(value)) return this.#error(value, ownForm?.call(value))
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return `[${value.byteLength} bytes]`
    if (ownForm) {
      const form = ownForm.call(value)
      if (form !== value) return this.value(form)
    }
    if (Array.isArray(value) || value instanceof Set) return this.#items(value)
    if (value instanceof RegExp) return String(value)
    if (isMapLike(value)) return this.#properties(Object.fromEntries(value), {})
    return this.#properties(value, {})
  }

  /** An error's own `toJSON` picks its extra fields: that is how HTTP clients keep their sockets out of logs. */
  #error(error: Error, ownForm: unknown): PlainObject {
    const copy: PlainObject = {}
    for (const name of ['name', 'message', 'stack', 'cause', 'errors']) {
      if (name in error) copy[name] = this.property(error, name)
    }
    return this.#properties(typeof ownForm === 'object' && ownForm ? ownForm : error, copy, true)
  }

  #properties(source: object, copy: PlainObject, keepExisting = false): PlainObject {
    for (const name of Object.keys(source)) {
      if (this.#valuesLeft <= 0) {
        copy['...'] = '[truncated]'
        break
      }
      if (keepExisting && Object.hasOwn(copy, name)) continue
      const value = this.property(source, name)
      if (value !== undefined) setOwn(copy, name, value)
    }
    return copy
  }

  #items(source: Iterable<unknown>): unknown[] {
    const copy: unknown[] = []
    for (const item of source) {
      if (this.#valuesLeft <= 0) {
        copy.push('[truncated]')
        break
      }
      copy.push(this.value(item))
    }
    return copy
  }
}

// By tag, because the first mention of the global Headers loads all of Node's fetch.
function isMapLike(value: object): value is Iterable<[string, unknown]> {
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  return tag === 'Map' || tag === 'Headers' || tag === 'URLSearchParams'
}
