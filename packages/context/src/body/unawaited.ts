export function ignore(): void {}

/** What a client sends must not end the process through a promise that is awaited late, or never. */
export function mayGoUnawaited<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(ignore)
  return promise
}

/** A native promise cannot tell whether anybody waits for it. `await` calls the `then` of a subclass. */
class Saving<Result> extends Promise<Result> {
  isAwaited = false

  // biome-ignore lint/suspicious/noThenProperty: this is a promise
  override then<Value = Result, Fallback = never>(
    onDone?: ((result: Result) => Value | PromiseLike<Value>) | null,
    onError?: ((error: unknown) => Fallback | PromiseLike<Fallback>) | null,
  ): Promise<Value | Fallback> {
    this.isAwaited = true
    return super.then(onDone, onError)
  }
}

/** A save that fails while nothing waits for it must neither end the process nor lose the file in silence. */
export function warnUnlessAwaited(target: string, save: Promise<void>): Promise<void> {
  const saving = new Saving<void>((resolve) => resolve(save))
  saving.catch(({ message }) => {
    if (saving.isAwaited) return
    process.emitWarning(
      `An upload was not saved to ${JSON.stringify(target)}, and saveTo() was not awaited: ${JSON.stringify(message)}`,
    )
  })
  saving.isAwaited = false
  return saving
}
