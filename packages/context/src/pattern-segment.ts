export interface LiteralPart {
  readonly kind: 'literal'
  readonly text: string
}

/** `:name`, `:name<type>` or `:name?` */
export interface ParamPart {
  readonly kind: 'param'
  readonly name: string
  readonly type: string | undefined
  readonly optional: boolean
}

/** One parsed segment of a pattern. `many` is `:name+`; `rest` is `:name*` or `*`. */
export type Segment =
  | LiteralPart
  | ParamPart
  | { readonly kind: 'mixed'; readonly parts: readonly (LiteralPart | ParamPart)[] }
  | { readonly kind: 'many' | 'rest'; readonly name: string }
