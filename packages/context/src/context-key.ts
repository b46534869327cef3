/** Names a value of a known type. Two keys are never equal, whatever their names. */
export interface Key<Value> {
  readonly name: string
  /** Carries the type; never set. */
  readonly '~value'?: Value
}

/**
 * A typed key for `setCtx` and `getCtx`. The name appears in error messages.
 *
 * @example
 * const User = key<{ id: number }>('user')
 * ctx.setCtx(User, { id: 7 })
 * ctx.getCtx(User).id
 */
export function key<Value>(name: string): Key<Value> {
  return Object.freeze({ name })
}
