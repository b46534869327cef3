import type { JsonSchema } from '../document.ts'

/** `text` is a query, a form or headers, whose values Turnout converts. */
export type Use = 'reply' | 'json' | 'text'

type OnGap = (reason: string) => void

const DATE: JsonSchema = { type: 'string', format: 'date-time' }
const BIGINT: JsonSchema = { type: ['integer', 'string'] }

/**
 * The standard says nothing of what JSON Schema cannot express, and each library would throw at the first such part.
 * With these options a Date is described as it travels, a custom check is passed over, and any other part is left open.
 */
export function libraryOptionsFor(vendor: string, use: Use, onGap: OnGap): object | undefined {
  if (vendor === 'zod') return forZod(use, onGap)
  if (vendor === 'valibot') return forValibot(use, onGap)
  if (vendor === 'arktype') return forArktype(use, onGap)
  return undefined
}

function dateFor(use: Use, onGap: OnGap): JsonSchema {
  if (use === 'json') onGap('a Date, which JSON cannot bring unless the schema converts it')
  return DATE
}

/** A pattern in JSON Schema has no flags, and without these it would refuse what the schema takes. */
function needsFlags(expression: unknown): boolean {
  return expression instanceof RegExp && /[imsv]/.test(expression.flags)
}

interface ZodPart {
  zodSchema: {
    _zod: {
      def: {
        type: string
        coerce?: boolean
        catchall?: unknown
        pattern?: RegExp
        checks?: ZodPart['zodSchema'][]
      }
    }
  }
  jsonSchema: JsonSchema
}

const OPEN_IN_ZOD = new Set('bigint custom function map nan set symbol transform undefined void'.split(' '))

function forZod(use: Use, onGap: OnGap): object {
  return {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: ZodPart): void {
      const { type, coerce, catchall, checks = [] } = zodSchema._zod.def
      if ([zodSchema, ...checks].some(({ _zod }) => needsFlags(_zod.def.pattern))) {
        delete jsonSchema.pattern
        delete jsonSchema.allOf
      }
      // zod closes a plain object on the reply's side alone. That would make two components of one schema, and no
      // value could fit an intersection of two.
      if (type === 'object' && !catchall) delete jsonSchema.additionalProperties
      // The schema's own `meta` has said what it is.
      if (jsonSchema.type) return
      if (type === 'date') Object.assign(jsonSchema, coerce ? DATE : dateFor(use, onGap))
      else if (type === 'bigint' && (use === 'text' || (coerce && use === 'json')))
        Object.assign(jsonSchema, BIGINT)
      else if (OPEN_IN_ZOD.has(type)) onGap(`a part of the type ${type}`)
    },
  }
}

interface ValibotPart {
  valibotSchema: { type: string }
  valibotAction: { kind: string; type: string; requirement?: unknown }
  jsonSchema: JsonSchema
  errors: string[] | undefined
}

const KEEPS_TYPE = /^(trim|to_(lower|upper|min|max)_|normalize|brand|flavor|readonly|sort_items|filter_items)/

function forValibot(use: Use, onGap: OnGap): object {
  return {
    errorMode: 'ignore',
    overrideSchema({ valibotSchema: { type }, jsonSchema, errors }: ValibotPart): JsonSchema | undefined {
      if (type === 'date') return { ...jsonSchema, ...dateFor(use, onGap) }
      if (type === 'bigint' && use === 'text') return { ...jsonSchema, ...BIGINT }
      if (!errors) return undefined
      onGap(`a part of the type ${type}`)
      return {}
    },
    overrideAction({ valibotAction, jsonSchema }: ValibotPart): JsonSchema | undefined {
      const { kind, type, requirement } = valibotAction
      if (type === 'regex' && needsFlags(requirement)) return { ...jsonSchema, pattern: undefined }
      if (use !== 'reply' || kind !== 'transformation' || KEEPS_TYPE.test(type)) return undefined
      if (type === 'to_date') return DATE
      if (/^to_(number|string|boolean)$/.test(type)) return { type: type.slice(3) }
      onGap('a part of the type transform')
      return {}
    },
  }
}

interface ArktypePart {
  code: string
  base: JsonSchema
  domain?: string
}

const UNKNOWN_IN_ARKTYPE = new Set(['domain', 'proto', 'unit', 'morph'])

function forArktype(use: Use, onGap: OnGap): object {
  const describe = ({ code, base, domain }: ArktypePart): JsonSchema => {
    if (code === 'date') return { ...base, ...dateFor(use, onGap) }
    if (domain === 'bigint' && use === 'text') return { ...base, ...BIGINT }
    if (UNKNOWN_IN_ARKTYPE.has(code)) onGap('a part that JSON cannot hold')
    return base
  }
  return { fallback: { default: describe } }
}
