import { BUILT_IN_TYPES } from './param-types.ts'

/** Other routers' names for the built-in types; an empty one is a plain param. */
const TYPE_ALIASES = new Map(
  Object.entries({
    int: 'i num number integer digit',
    float: 'f double decimal',
    bool: 'b boolean',
    alpha: 'a',
    alnum: 'n alphanum',
    email: 'e',
    ipv4: 'ip',
    uuid: 'uu guid',
    uuid4: 'uu4',
    date: 'ymd',
    time: 'hms',
    '': 's str string any',
  }).flatMap(([type, aliases]) => aliases.split(' ').map((alias) => [alias, type] as const)),
)

/** Turnout's name for a type that is built in or known from another router. */
export function builtInTypeFor(name: string): string | undefined {
  return BUILT_IN_TYPES.has(name) ? name : TYPE_ALIASES.get(name)
}

function typed(name: string, type: string): string {
  if (type === '*' || type === 'path') return `:${name}+`
  const ours = builtInTypeFor(type) ?? type
  return ours === '' ? `:${name}` : `:${name}<${ours}>`
}

/** `{int:id}` and `{id:int}` are both in use. */
function eitherOrder(first: string, second: string): string {
  const typeIsSecond = BUILT_IN_TYPES.has(second) || second === 'path'
  const typeIsFirst = BUILT_IN_TYPES.has(first) || (!typeIsSecond && builtInTypeFor(first) !== undefined)
  return typeIsFirst ? typed(second, first) : typed(first, second)
}

type Rewrite = readonly [RegExp, (first: string, second: string) => string]

const REWRITES: readonly Rewrite[] = [
  [/\{\/:(\w+)\}|\(\/:(\w+)\)/g, (braced, bracketed) => `/:${braced ?? bracketed}?`],
  [/\{\/\*(\w+)\}/g, (name) => `/:${name}*`],
  [/\[\/\{(\w+)\}\]/g, (name) => `/:${name}?`],
  [/(?<![^/])[{<](\w+)\?[}>]/g, (name) => `:${name}?`],
  [/\{(\w+)([*+])\}/g, (name, mark) => `:${name}${mark}`],
  [/\{\*\*?(\w+)\}/g, (name) => `:${name}*`],
  [/\{(\w+)\.\.\.\}/g, (name) => `:${name}*`],
  [/\{:(\w+)\}/g, (type) => typed('name', type)],
  [/\{(\w+):(\w+)(?:\}|(?=\?\}))/g, eitherOrder],
  [/(?<=>)\?\}/g, () => '?'],
  [/(?<![^/])<(\w+):(\w+)>/g, (type, name) => typed(name, type)],
  [/\[(\w+|\*):(\w+)\]/g, (type, name) => typed(name, type)],
  [/\[\[\.\.\.(\w+)\]\]/g, (name) => `:${name}*`],
  [/\[\.\.\.(\w+)\]/g, (name) => `:${name}+`],
  [/\[\[(\w+)\]\]/g, (name) => `:${name}?`],
  [/\[:?([a-z_]\w*)\]/gi, (name) => `:${name}`],
  [/\{(\w+):(?:\\d|\[0-9\])\+\}/g, (name) => `:${name}<int>`],
  [/:(\w+)[({<](?:\\d|\[0-9\])\+[)}>]/g, (name) => `:${name}<int>`],
  [/:(\w+)[({]\.?([*+])[)}]/g, (name, mark) => `:${name}${mark}`],
  [/:(\w+)\?(<\w+>)/g, (name, type) => `:${name}${type}?`],
  [/:\?(\w+)/g, (name) => `:${name}?`],
  [/(?<![^/])\*\?(\w+)(?![^/])/g, (name) => `:${name}*`],
  [/(?<![^/])\*([a-z_]\w*)(?![^/])/gi, (name) => `:${name}+`],
  [/(?<![^/])(?:\*\*|\(\.\*\)|\.\*)(?![^/])/g, () => '*'],
  // Alone in a segment, {name} and <name> are Turnout's own.
  [/(?<=[^/])\{([a-z_]\w*)\}|\{([a-z_]\w*)\}(?=[^/])/gi, (after, before) => `:${after ?? before}`],
  [/(?<![^/])<(\w+)>(?=[^/])|(?<=[-.])<(\w+)>/g, (before, after) => `:${before ?? after}`],
]

/** The pattern with other routers' spellings replaced by Turnout's. It is only ever shown as advice. */
export function respell(pattern: string): string {
  return REWRITES.reduce(
    (text, [spelling, ours]) => text.replace(spelling, (_, first, second) => ours(first, second)),
    pattern,
  )
}
