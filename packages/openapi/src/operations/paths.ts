import type { Route, Segment } from '@turnout/app'
import type { JsonSchema, Parameter } from '../document.ts'

export interface PathForm {
  /** As OpenAPI spells it: `/notes/{id}`. */
  readonly template: string
  readonly parameters: Parameter[]
  /** The optional params that this form has. */
  readonly optionals: string[]
}

const text = (keywords: JsonSchema): JsonSchema => ({ type: 'string', ...keywords })

const TYPES = new Map<string, JsonSchema>([
  ['int', { type: 'integer' }],
  ['float', { type: 'number' }],
  ['bool', { type: 'boolean' }],
  ['alpha', text({ pattern: '^[A-Za-z]+$' })],
  ['alnum', text({ pattern: '^[A-Za-z0-9]+$' })],
  ['slug', text({ pattern: '^[a-z0-9]+(?:-[a-z0-9]+)*$' })],
  ['email', text({ format: 'email' })],
  ['ipv4', text({ format: 'ipv4' })],
  ['ipv6', text({ format: 'ipv6' })],
  ['uuid', text({ format: 'uuid' })],
  ['uuid4', text({ format: 'uuid' })],
  ['date', text({ format: 'date' })],
  // The format `time` would ask for seconds and a zone.
  ['time', text({ pattern: '^(?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9])?$' })],
])

/** OpenAPI has no optional path params, so a pattern with n of them is n + 1 paths, the shortest first. */
export function pathFormsOf(route: Route): PathForm[] {
  const { segments } = route
  const required = segments.filter((segment) => !isOptional(segment)).length
  return Array.from({ length: segments.length - required + 1 }, (_, extra) => {
    const used = segments.slice(0, required + extra)
    const spelled = used.map((segment) => partsOf(segment).map(spell).join(''))
    const params = used.flatMap(partsOf).filter((part) => part.kind !== 'literal')
    return {
      template: `/${spelled.join('/')}`,
      parameters: params.map((param) => parameterOf(param, route)),
      optionals: used.filter(isOptional).map(nameOf),
    }
  })
}

type Part = Exclude<Segment, { kind: 'mixed' }>
type Param = Exclude<Part, { kind: 'literal' }>

function isOptional(segment: Segment): segment is Extract<Segment, { kind: 'param' }> {
  return segment.kind === 'param' && segment.optional
}

function partsOf(segment: Segment): readonly Part[] {
  return segment.kind === 'mixed' ? segment.parts : [segment]
}

function nameOf({ name }: Param): string {
  return name === '*' ? 'wildcard' : name
}

function spell(part: Part): string {
  if (part.kind !== 'literal') return `{${nameOf(part)}}`
  // A literal already has its `%25` and `%2F`.
  return part.text.replace(/[^\w!$&'()*+,.:;=@~%-]+/g, encodeURIComponent)
}

function parameterOf(param: Param, route: Route): Parameter {
  const known = param.kind === 'param' ? TYPES.get(param.type ?? '') : undefined
  const schema = { ...(known ?? text({})) }
  const constraint = route.options.where?.[param.name]
  if (schema.type === 'string' && constraint instanceof RegExp) schema.pattern ??= patternOf(constraint)
  const description = param.kind === 'param' ? undefined : 'Can hold slashes.'
  return { name: nameOf(param), in: 'path', required: true, description, schema }
}

/** Undefined where JSON Schema, which has no flags but `u`, would read the expression in another way. */
function patternOf({ source, flags }: RegExp): string | undefined {
  if (/[isv]/.test(flags)) return undefined
  try {
    return new RegExp(`^(?:${source})$`, 'u').source
  } catch {
    return undefined
  }
}
