/**
 * The value of each param type. Augment it to type one of your own.
 *
 * @example
 * declare module 'turnout' {
 *   interface ParamTypes { hex: number }
 * }
 */
export interface ParamTypes {
  int: number
  float: number
  bool: boolean
  alpha: string
  alnum: string
  slug: string
  email: string
  ipv4: string
  ipv6: string
  uuid: string
  uuid4: string
  date: string
  time: string
}

/**
 * The params that a pattern gives.
 *
 * @example
 * type Params = ParamsOf<'/a/:id<int>/:tab?'> // { id: number; tab?: string }
 */
export type ParamsOf<Pattern extends string> = Pattern extends `${string}${':' | '*' | '<' | '{'}${string}`
  ? Flat<Pattern extends Uncommon ? EachSegment<Pattern> : AfterColons<Pattern>>
  : string extends Pattern
    ? Record<string, unknown>
    : Record<never, never>

type Flat<Params> = { [Name in keyof Params]: Params[Name] }

/** Patterns in which a param does not start at a colon, or a colon does not start a param. */
type Uncommon = `${string}${'*' | '{' | '/<' | '\\'}${string}` | `<${string}`

// Jumping from colon to colon skips the literals, so what is left is shared by many routes, and cached.
type AfterColons<Text> = Text extends `${string}:${infer Rest}` ? FromColon<Rest> : unknown

type FromColon<Text> = Text extends `${infer Head}/${infer Rest}`
  ? Param<Head> & AfterColons<Rest>
  : Param<Text>

type EachSegment<Text> = Text extends `${infer Head}/${infer Rest}`
  ? OneSegment<Head> & EachSegment<Rest>
  : OneSegment<Text>

type OneSegment<Text> = Text extends '*'
  ? { '*': string }
  : Text extends `<${infer Name}>` | `{${infer Name}}`
    ? Record<Name, string>
    : InSegment<Text>

type InSegment<Text> = Text extends `${infer Before}:${infer Rest}`
  ? Before extends `${string}\\`
    ? InSegment<Rest>
    : Param<Rest>
  : unknown

/** What may follow a name. The parser refuses anything else there, so the two always agree. */
type NameEnd =
  | ('<' | '?' | '+' | '*' | '\\' | '-' | '.' | '~' | '!' | '$' | '&')
  | ("'" | ')' | ',' | ';' | '=' | '@' | '%' | '|' | ' ')

/** `Text` runs from just after a colon to the end of its segment. */
type Param<Text> = Text extends `${string}${NameEnd}${string}`
  ? Text extends `${infer Name}<${infer Type}>${infer Rest}`
    ? Name extends `${string}${NameEnd}${string}`
      ? Untyped<Text>
      : Named<Name, Type extends keyof ParamTypes ? ParamTypes[Type] : unknown, Rest>
    : Text extends `${infer Name}${'?' | '+' | '*'}`
      ? Name extends `${string}${NameEnd}${string}`
        ? Untyped<Text>
        : Named<Name, string, Text extends `${string}?` ? '?' : ''>
      : Untyped<Text>
  : Record<Text & string, string>

/** Only an untyped param inside a mixed segment is read a character at a time. */
type Untyped<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends NameEnd
    ? Named<Name, string, Text>
    : Untyped<Rest, `${Name}${First}`>
  : Record<Name, string>

type Named<Name extends string, Value, Rest> = Rest extends '?'
  ? { [Key in Name]?: Value }
  : Record<Name, Value> & InSegment<Rest>
