export const IS_DENO: boolean = 'Deno' in globalThis

let isWaking = false

/**
 * Deno 2.8 leaves a `process.nextTick` from its server's callback waiting until something else happens. Every Node
 * stream would stall there, so a timer makes something happen.
 */
export function wakeDeno(): void {
  if (isWaking) return
  isWaking = true
  setTimeout(() => {
    isWaking = false
  })
}
