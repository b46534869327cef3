import type { Fields } from '../../body/urlencoded.ts'

/** What was sent under one name. */
export type Sent = string | string[] | Branch

/** What was sent under `name[…]`. Names are keys of a Map, so that none reaches a prototype. */
export class Branch {
  readonly children: Map<string, Sent> = new Map()
  /** What was sent under the bare name as well. */
  own: string | string[] | undefined
  /** How many items came as `name[][…]`. */
  unnumbered: number | undefined
}

/** Names that cannot be put together. It has the form of a schema's issue. */
export class UnfitNames extends Error {
  readonly path: string[]

  constructor(name: string, message: string) {
    super(message)
    this.path = [name]
  }
}

const MOST_STEPS = 32
const NESTED = /^[^[\]]+(\[[^[\]]*\])+$/
/** These are mere keys here, but not to code that merges the result into an object of its own. */
const TO_PROTOTYPE = /(^|\[)(__proto__[[\]]|constructor\]?\[prototype\])/
/** Items without a number come after those with one. */
const FIRST_UNNUMBERED = 10 ** 14

/** An index only orders its item, so a large one costs nothing. */
export function isIndex(name: string): boolean {
  return /^\d{1,15}$/.test(name)
}

/** `nests` says whether a name with brackets is taken apart. */
export function nestFields(fields: Fields, nests: (first: string, whole: string) => boolean): Branch {
  const root = new Branch()
  for (const name in fields) {
    const sent = fields[name] as string | string[]
    const bracket = name.indexOf('[')
    const first = name.slice(0, bracket)
    if (bracket < 1 || !nests(first, name) || !NESTED.test(name) || TO_PROTOTYPE.test(name))
      put(root, name, sent)
    else {
      const steps = [first, ...name.slice(bracket + 1, -1).split('][')]
      if (steps.length > MOST_STEPS) throw new UnfitNames(first, `Is nested more than ${MOST_STEPS} deep`)
      place(root, steps, 0, sent)
    }
  }
  return root
}

function place(branch: Branch, steps: readonly string[], depth: number, sent: string | string[]): void {
  const enter = (step: string, value: string | string[]) =>
    depth === steps.length - 1
      ? put(branch, step, value)
      : place(branchAt(branch, step), steps, depth + 1, value)
  const step = steps[depth] as string
  if (step !== '') {
    enter(step, sent)
    return
  }
  const values = [sent].flat()
  branch.unnumbered ??= values.length
  // Which item lacks the field cannot be known.
  if (branch.unnumbered !== values.length)
    throw new UnfitNames(
      steps[0] as string,
      'Has items with different fields, so each needs its number: [0], [1]',
    )
  for (const [index, value] of values.entries()) enter(`${FIRST_UNNUMBERED + index}`, value)
}

function put({ children }: Branch, name: string, sent: string | string[]): void {
  const earlier = children.get(name)
  if (earlier instanceof Branch) earlier.own = sent
  else children.set(name, sent)
}

function branchAt({ children }: Branch, name: string): Branch {
  const earlier = children.get(name)
  if (earlier instanceof Branch) return earlier
  const branch = new Branch()
  branch.own = earlier
  children.set(name, branch)
  return branch
}
