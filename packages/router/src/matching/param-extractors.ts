import { type Params, type Step, takeStep } from '../patterns/compiled-segment.ts'
import type { Reader } from '../patterns/param-types.ts'
import { decodeValue } from '../patterns/path.ts'

/** A segment that has params. Slots are chained, as an array would cost each lookup two more reads from memory. */
export interface Slot {
  readonly index: number
  readonly name: string
  readonly read: Reader | undefined
  /** Set where the param does not take the whole segment. */
  readonly mixed: Step | undefined
  readonly next: Slot | undefined
}

export function slotsOf(steps: readonly Step[]): Slot | undefined {
  return steps.reduceRight<Slot | undefined>((next, step, index) => {
    const [capture] = step.captures
    const mixed = step.kind === 'mixed' ? step : undefined
    return capture ? { index, name: interned(capture.name), read: capture.read, mixed, next } : next
  }, undefined)
}

/** Writes the params of a path whose segments begin at `starts`. False where one does not fit. */
export function takeSlots(
  first: Slot | undefined,
  path: string,
  starts: Int32Array,
  params: Params,
): boolean {
  // With a boolean here, V8 would move the search into the loop.
  const decode = path.includes('%') ? decodeValue : undefined
  for (let slot = first; slot !== undefined; slot = slot.next) {
    const raw = path.slice(starts[slot.index], (starts[slot.index + 1] as number) - 1)
    const text = decode === undefined ? raw : decode(raw)
    if (slot.mixed === undefined) {
      const value = slot.read === undefined ? text : slot.read(text)
      if (value === undefined) return false
      params[slot.name] = value
    } else if (!takeStep(slot.mixed, text, params)) {
      return false
    }
  }
  return true
}

/** The engine's one copy of a text, which it makes for property names. Routes then share it in the CPU's cache. */
export function interned(text: string): string {
  // With no prototype the object is a plain table, and costs no hidden class.
  return Object.keys({ __proto__: null, [text]: true })[0] as string
}
