export type Values = Record<string, unknown>

/** A session as stores hold it, in JSON. Times are milliseconds since 1970. */
export interface SessionRecord {
  v: 1
  createdAt: number
  seenAt: number
  data: Values
  flash: Values
}

/** Without a prototype, so that no name is special. */
const valuesOf = (source?: Values): Values => Object.assign(Object.create(null), source)

export function newRecord(): SessionRecord {
  const now = Date.now()
  return { v: 1, createdAt: now, seenAt: now, data: valuesOf(), flash: valuesOf() }
}

/** Undefined for text that is not a session, which then counts as none. */
export function parseRecord(text: string | undefined): SessionRecord | undefined {
  if (!text) return undefined
  try {
    const { v, createdAt, seenAt, data, flash } = JSON.parse(text)
    const isSound = v === 1 && Number.isFinite(createdAt + seenAt) && isObject(data) && isObject(flash)
    return isSound ? { v, createdAt, seenAt, data: valuesOf(data), flash: valuesOf(flash) } : undefined
  } catch {
    return undefined
  }
}

export function isEmpty({ data, flash }: SessionRecord): boolean {
  return Object.keys(data).length + Object.keys(flash).length === 0
}

export function putValue(values: Values, name: string, value: unknown): void {
  if (value === undefined) delete values[name]
  else values[name] = value
}

/** Makes in `target` the changes that led from `before` to `after`, and leaves its other values alone. */
export function applyChanges(target: SessionRecord, before: SessionRecord, after: SessionRecord): void {
  for (const part of ['data', 'flash'] as const) {
    for (const name of Object.keys({ ...before[part], ...after[part] })) {
      const value = after[part][name]
      if (JSON.stringify(value) !== JSON.stringify(before[part][name])) putValue(target[part], name, value)
    }
  }
}

/** Throws where JSON would give back something else than was set, such as `{}` for a Map. */
export function checkStorable(name: string, value: unknown): void {
  JSON.stringify(value, function (this: Values, field, converted) {
    const original = this[field]
    const prototype = original === null || original === undefined ? null : Object.getPrototypeOf(original)
    const isPlain = Array.isArray(original) || isObject(original) || prototype === null
    const isScalar =
      typeof original === 'string' || typeof original === 'boolean' || Number.isFinite(original)
    if (isPlain || isScalar) return converted
    const what = typeof original === 'number' ? original : `a ${prototype.constructor?.name}`
    throw new TypeError(
      `The session value '${name}' holds ${what}, which JSON cannot keep. Convert it first.`,
    )
  })
}

function isObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}
