import type { Segment } from '@turnout/context'
import type { LiteralPart, ParamPart } from '@turnout/context/internal'
import { decodePath } from './path.ts'

/** What is wrong and how to mend it; `parsePattern` adds the pattern. */
export class PatternFault extends Error {}

const PLAIN_LITERAL = /^[\w-][\w.-]*$/
const PLAIN_PARAM = /^:[a-z_]\w*$/i
const WILDCARD = /^:([a-z_]\w*)([+*])$/i
const BRACKETED = /^(?:<([a-z_]\w*)>|\{([a-z_]\w*)\})$/i
/** A param with its type and mark, or a run of literal text. */
const PART = /:([a-z_]\w*)(?:<([a-z_]\w*)>)?([?+*])?|(?:\\.|[^:\\])+/gisy
/** What may follow a bare name: `NameEnd` in infer-params.ts has the same list. */
const NAME_END = /^[\\\-.~!$&'),;=@%| ]/

export function parseSegment(text: string): Segment {
  // Nearly every segment is one of these two, and an app parses hundreds before its first reply.
  if (PLAIN_LITERAL.test(text)) return { kind: 'literal', text }
  if (PLAIN_PARAM.test(text)) return { kind: 'param', name: text.slice(1), type: undefined, optional: false }
  if (text === '') throw new PatternFault('it has an empty segment; remove the doubled slash')
  if (text === '*') return { kind: 'rest', name: '*' }
  const [, wildcard, mark] = WILDCARD.exec(text) ?? []
  if (wildcard) return { kind: mark === '+' ? 'many' : 'rest', name: wildcard }
  const [, short, long] = BRACKETED.exec(text) ?? []
  if (short) return { kind: 'param', name: short, type: undefined, optional: false }
  if (long) return { kind: 'many', name: long }

  const parts = parseParts(text)
  const [first] = parts
  if (parts.length > 1 || !first) return { kind: 'mixed', parts }
  if (first.kind === 'literal' && (first.text === '.' || first.text === '..')) {
    throw new PatternFault(
      `requests are matched with '${first.text}' already resolved; write the path it leads to`,
    )
  }
  return first
}

function parseParts(text: string): (LiteralPart | ParamPart)[] {
  if (/:\w+(?:<\w+>)?[({]|:\w+<(?!\w+>)|\{\w+:/.test(text.replace(/\\:|\\\{/g, '-'))) {
    throw new PatternFault(
      `'${text}' is not a param; write ':name' or ':name<type>', and put a RegExp in the option where: { name: /.../ }`,
    )
  }
  const parts: (LiteralPart | ParamPart)[] = []
  let read = 0
  for (const [written, name, type, mark] of text.matchAll(PART)) {
    const previous = parts.at(-1)
    read += written.length
    if (name === undefined) {
      parts.push({ kind: 'literal', text: parseLiteral(written) })
      if (previous?.kind === 'param' && !previous.type && !NAME_END.test(written)) {
        throw new PatternFault(
          `a name holds only ASCII letters, digits and '_'; rename ':${previous.name}${written}', or end the name with a backslash`,
        )
      }
      continue
    }
    if (previous?.kind === 'param') {
      throw new PatternFault(
        `nothing tells ':${previous.name}' from ':${name}'; put a separator such as '-' between them`,
      )
    }
    if (mark && written !== text) {
      throw new PatternFault(
        `'${written}' must be a whole segment; drop the '${mark}', or declare two routes`,
      )
    }
    if (mark && mark !== '?') {
      throw new PatternFault(
        `a type applies to one segment; write ':${name}${mark}' and constrain it with where`,
      )
    }
    parts.push({ kind: 'param', name, type, optional: mark === '?' })
  }
  if (text[read] === ':') {
    throw new PatternFault("a ':' needs a name that starts with a letter; write '\\\\:' for a literal colon")
  }
  if (read < text.length) throw new PatternFault("a segment ends in a backslash; separate segments with '/'")
  checkParentheses(text)
  return parts
}

/** Balanced ones are plain text, as in '/Products(:id)'. The others come from optional groups and RegExps. */
function checkParentheses(text: string): void {
  const bare = text.replace(/\\./gs, '')
  if (bare.split('(').length !== bare.split(')').length || bare.includes('(.:')) {
    throw new PatternFault(
      "parentheses do not make a part optional; write ':name?', declare two routes, or escape them with a backslash",
    )
  }
}

function parseLiteral(written: string): string {
  if (/\p{Surrogate}/u.test(written)) throw new PatternFault('it holds half of a surrogate pair; remove it')
  const text = written.replace(/\\(.)|[*?#<>{}[\]]/gs, (character, escaped: string | undefined) => {
    if (escaped === undefined) throw new PatternFault(reservedFault(character))
    if (/[\w\\]/.test(escaped)) {
      throw new PatternFault(
        `'${character}' is not an escape; separate segments with '/', and put a RegExp in the option where`,
      )
    }
    return escaped === '%' ? '%25' : escaped
  })
  const decoded = decodePath(text.replace(/%(?![\da-f]{2})/gi, '%25'))
  if (decoded === undefined) {
    throw new PatternFault(
      `the escapes in '${written}' are not UTF-8; write the characters, or '%25' for a percent sign`,
    )
  }
  return decoded
}

function reservedFault(character: string): string {
  const literal = `'\\\\${character}' for a literal '${character}'`
  if (character === '*') return `'*' must be a whole segment; write ':name' for part of one, or ${literal}`
  if (character === '?') {
    return `only a param can be optional, and a query is not matched; write ':name?', read ctx.getQuery(), or write ${literal}`
  }
  if (character === '#') return `browsers do not send a fragment; remove it, or write ${literal}`
  return `'${character}' starts or ends no param here; write ':name' or ':name<type>', or ${literal}`
}
