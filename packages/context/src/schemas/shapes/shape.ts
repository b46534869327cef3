/** A request is read by what its schema takes, and a reply is written by what its schema gives. */
export type Side = 'input' | 'output'

interface Marks {
  /** The schema makes this from something else, so it would refuse its own result. */
  readonly isConverted?: boolean
}

export interface Scalar extends Marks {
  readonly kind: 'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'null' | 'undefined'
  /** For a literal or an enum. */
  readonly values?: readonly unknown[] | undefined
  /** A string's patterns and lengths. */
  readonly tests?: readonly ((text: string) => boolean)[]
  /** Text that spells a number, date or boolean, which the schema reads by itself. */
  readonly spellsValue?: boolean
}

export interface Member {
  readonly shape: Shape
  readonly isRequired: boolean
}

export interface ObjectVariant extends Marks {
  readonly kind: 'object'
  readonly members: ReadonlyMap<string, Member>
  /** For names that are not listed, as in a record. */
  readonly others: readonly { readonly takes: (name: string) => boolean; readonly shape: Shape }[]
  /** Whether any further name is refused. */
  readonly isClosed: boolean
  readonly isMap?: boolean
}

export interface ListVariant extends Marks {
  readonly kind: 'list'
  /** A tuple's. */
  readonly items: readonly Shape[]
  readonly rest: Shape | undefined
  readonly isSet?: boolean
}

/** `any` is declared to be anything. Of `opaque`, the schema does not tell. */
export type Variant =
  | Scalar
  | ObjectVariant
  | ListVariant
  | (Marks & { readonly kind: 'any' })
  | (Marks & { readonly kind: 'opaque'; readonly reason: string })

let count = 0

/** What a schema says of a value's form, in every library alike. Its parts are worked out on demand, as it may hold itself. */
export class Shape {
  readonly id: number = count++
  readonly #make: () => readonly Variant[]
  #variants: readonly Variant[] | undefined

  constructor(make: () => readonly Variant[]) {
    this.#make = make
  }

  /** A value is one of these. With none, no value is allowed. */
  get variants(): readonly Variant[] {
    if (!this.#variants) {
      // A union that is one of its own options gains nothing by it.
      this.#variants = []
      this.#variants = this.#make()
    }
    return this.#variants
  }

  get objects(): ObjectVariant[] {
    return this.variants.filter((variant) => variant.kind === 'object')
  }

  get lists(): ListVariant[] {
    return this.variants.filter((variant) => variant.kind === 'list')
  }

  get isOpen(): boolean {
    return this.has('any') || this.has('opaque')
  }

  has(kind: Variant['kind']): boolean {
    return this.variants.some((variant) => variant.kind === kind)
  }
}

export const ANYTHING: Shape = new Shape(() => [{ kind: 'any' }])
export const anyName = (): boolean => true

export function opaque(reason: string): Variant[] {
  return [{ kind: 'opaque', reason }]
}

export function literals(values: readonly unknown[]): Scalar[] {
  const kindOf = (value: unknown) => (value === null ? 'null' : typeof value) as Scalar['kind']
  return [...new Set(values.map(kindOf))].map((kind) => ({
    kind,
    values: values.filter((value) => kindOf(value) === kind),
  }))
}

/** Whether a value of the scalar's kind is also within its bounds. */
export function admits({ values, tests }: Scalar, value: unknown): boolean {
  if (values && !values.includes(value)) return false
  return !tests || typeof value !== 'string' || tests.every((test) => test(value))
}

/** For a record whose keys have this shape. */
export function namesOf(keys: Shape): (name: string) => boolean {
  return (name) =>
    keys.variants.some((key) => {
      if (key.kind === 'string') return admits(key, name)
      return key.kind !== 'number' || (name.trim() !== '' && !Number.isNaN(+name) && admits(key, +name))
    })
}

export function memberOf({ members, others }: ObjectVariant, name: string): Shape | undefined {
  return members.get(name)?.shape ?? others.find(({ takes }) => takes(name))?.shape
}

export function itemOf({ items, rest }: ListVariant, index: number): Shape | undefined {
  return items[index] ?? rest
}

/** Every variant at any depth, with the way to it. */
export function* variantsWithin(
  shape: Shape,
  path = '',
  seen: Set<Shape> = new Set(),
): Generator<{ variant: Variant; path: string }> {
  if (seen.has(shape)) return
  seen.add(shape)
  for (const variant of shape.variants) {
    yield { variant, path }
    if (variant.kind === 'object') {
      for (const [name, member] of variant.members)
        yield* variantsWithin(member.shape, `${path}.${name}`, seen)
      for (const other of variant.others) yield* variantsWithin(other.shape, `${path}.*`, seen)
    } else if (variant.kind === 'list') {
      for (const item of variant.items.concat(variant.rest ?? []))
        yield* variantsWithin(item, `${path}[]`, seen)
    }
  }
}
