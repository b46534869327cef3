// Says in words where one type is not another, for type errors.

type List = readonly unknown[]
type Struct<Value> = Exclude<Extract<Value, object>, Date | List | Promise<unknown>>

type Kinds<Value> = [
  Value extends string ? (string extends Value ? 'any string' : `'${Value}'`) : never,
  Value extends number ? (number extends Value ? 'any number' : `${Value}`) : never,
  Value extends boolean | null | undefined ? `${Value}` : never,
  Value extends bigint ? 'a bigint' : never,
  Value extends Date ? 'a Date' : never,
  Value extends Promise<unknown> ? 'a promise' : never,
  Value extends List ? (Value extends unknown[] ? 'a list' : 'a readonly list') : never,
  Value extends Struct<Value> ? 'an object' : never,
  unknown extends Value ? 'anything' : never,
]

type Or<First, Fallback> = [First] extends [never] ? Fallback : First

/** Of the objects that a union allows, those that `Given` has all members of. */
type Alike<Given, Wanted> = Wanted extends unknown
  ? keyof Wanted extends keyof Given
    ? Wanted
    : never
  : never

type InMembers<Given, Wanted, Path extends string, Depth extends 0[]> = Wanted extends unknown
  ? {
      [Name in keyof Wanted & string]: string extends Name
        ? Misfits<Given[keyof Given], Wanted[Name], `${Path}.*`, Depth>
        : Name extends keyof Given
          ? Misfits<Given[Name], Wanted[Name], `${Path}.${Name}`, Depth>
          : Partial<Pick<Wanted, Name>> extends Pick<Wanted, Name>
            ? never
            : `${Path}.${Name} is missing`
    }[keyof Wanted & string]
  : never

type InItems<Given, Wanted, Path extends string, Depth extends 0[]> = Given extends List
  ? Wanted extends List
    ? Misfits<Given[number], Wanted[number], `${Path}[]`, Depth>
    : never
  : never

type Inside<Given, Wanted, Path extends string, Depth extends 0[]> = [Struct<Given>] extends [never]
  ? InItems<Given, Wanted, Path, Depth>
  : InMembers<Given, Or<Alike<Given, Struct<Wanted>>, Struct<Wanted>>, Path, Depth>

/** A phrase for each place at which `Given` is not a `Wanted`. The depth is bounded, since a type can hold itself. */
export type Misfits<Given, Wanted, Path extends string, Depth extends 0[] = []> = Given extends Wanted
  ? never
  : Depth['length'] extends 6
    ? `${Path} holds a value`
    : Or<Inside<Given, Wanted, Path, [...Depth, 0]>, `${Path} can be ${Kinds<Given>[number]}`>
