import { type CompiledSegment, matchSegment, type Params } from '../patterns/compiled-segment.ts'
import type { Reader } from '../patterns/param-types.ts'
import { decodeValue } from '../patterns/path.ts'

/** A segment that has params. They are chained, as an array would cost each lookup two more reads from memory. */
export interface ParamExtractor {
  readonly index: number
  readonly name: string
  readonly read: Reader | undefined
  /** Set where the param does not take the whole segment. */
  readonly mixed: CompiledSegment | undefined
  readonly next: ParamExtractor | undefined
}

export function extractorsOf(compiled: readonly CompiledSegment[]): ParamExtractor | undefined {
  return compiled.reduceRight<ParamExtractor | undefined>((next, segment, index) => {
    const [capture] = segment.captures
    const mixed = segment.kind === 'mixed' ? segment : undefined
    return capture ? { index, name: interned(capture.name), read: capture.read, mixed, next } : next
  }, undefined)
}

/** Writes the params of a path whose segments begin at `starts`. False where one does not fit. */
export function extractParams(
  first: ParamExtractor | undefined,
  path: string,
  starts: Int32Array,
  params: Params,
): boolean {
  // With a boolean here, V8 would move the search into the loop.
  const decode = path.includes('%') ? decodeValue : undefined
  for (let extractor = first; extractor !== undefined; extractor = extractor.next) {
    const raw = path.slice(starts[extractor.index], (starts[extractor.index + 1] as number) - 1)
    const text = decode === undefined ? raw : decode(raw)
    if (extractor.mixed === undefined) {
      const value = extractor.read === undefined ? text : extractor.read(text)
      if (value === undefined) return false
      params[extractor.name] = value
    } else if (!matchSegment(extractor.mixed, text, params)) {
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
