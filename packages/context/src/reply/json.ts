/** JSON in which a bigint is a string of digits, a Map an object, and a Set or an iterator a list. */
export function toJson(value: unknown): string {
  let json: string | undefined
  try {
    json = JSON.stringify(value ?? null)
  } catch {
    // A bigint, or a fault that will be thrown again.
    return JSON.stringify(value, withPlainValues)
  }
  if (json === undefined) throw new TypeError(`A ${typeof value} cannot be sent as JSON.`)
  // A replacer takes several times as long, so it runs only where something has vanished into `{}`.
  return json.includes('{}') && mayHideContent(value) ? JSON.stringify(value, withPlainValues) : json
}

function mayHideContent(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Date) return false
  if (Array.isArray(value)) return value.some(mayHideContent)
  if ((value.constructor !== Object && value.constructor !== undefined) || 'toJSON' in value) return true
  // Before Node 22 an iterator's constructor is Object.
  if (Symbol.iterator in value) return true
  for (const name in value) if (mayHideContent((value as Record<string, unknown>)[name])) return true
  return false
}

export function withPlainValues(name: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Map) return objectOf(value)
  if (value instanceof Set || (Symbol.iterator in value && 'next' in value))
    return [...(value as Iterable<unknown>)]
  if (value instanceof Promise)
    throw new TypeError(`The reply holds a promise${name && ` at '${name}'`}. Await it first.`)
  return value
}

function objectOf(map: Map<unknown, unknown>): object {
  const object = Object.fromEntries(map)
  const hasObjectKey = [...map.keys()].some((key) => String(key) === '[object Object]')
  if (!hasObjectKey && Object.keys(object).length === map.size) return object
  throw new TypeError("The reply holds a Map whose keys cannot be an object's names. Send [...map] instead.")
}
