export type MaybePromise<Value> = Value | PromiseLike<Value>

export function isPending<Value>(value: MaybePromise<Value>): value is PromiseLike<Value> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function'
}

/** Like `then`, but at once for a plain value, so that a chain with nothing to wait for stays synchronous. */
export function when<Value, Result>(
  value: MaybePromise<Value>,
  use: (value: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  return isPending(value) ? Promise.resolve(value).then(use as (value: unknown) => Result) : use(value)
}
