/** The outputs that may hold unwritten lines, each as the function that writes them synchronously. */
export const pendingAtExit: Set<() => void> = new Set()

let isWatching = false
let hasExitBegun = false

/** One listener serves all loggers. It is added ahead of need: one added during the exit event never runs. */
export function watchExit(): void {
  if (isWatching) return
  isWatching = true
  // First in line, since a listener that throws or exits keeps the later ones from running.
  process.prependListener('exit', () => {
    hasExitBegun = true
    for (const finish of pendingAtExit) finish()
  })
}

/** Once true, no timer will fire again, so nothing may be left for later. */
export function isExiting(): boolean {
  // The runtime's own flag covers a first logger that is made inside an exit listener.
  return hasExitBegun || (process as { _exiting?: boolean })._exiting === true
}
