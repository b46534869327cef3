import type { JsonSchema } from '../document.ts'

type OnGap = (reason: string) => void

const DATE: JsonSchema = { type: 'string', format: 'date-time' }
const ONLY_COERCED = 'a Date, which no request can hold unless the schema converts it'

/**
 * The standard says nothing of what JSON Schema cannot express, and each library would throw at the first such part.
 * With these options a Date is described as it travels, a custom check is passed over, and any other part is left open.
 */
export function libraryOptionsFor(
  vendor: string,
  side: 'input' | 'output',
  onGap: OnGap,
): object | undefined {
  if (vendor === 'zod') return forZod(side === 'output', onGap)
  if (vendor === 'valibot') return forValibot(side === 'output', onGap)
  if (vendor === 'arktype') return forArktype(side === 'output', onGap)
  return undefined
}

/** A pattern in JSON Schema has no flags, and without these it would refuse what the schema takes. */
function needsFlags(expression: unknown): boolean {
  return expression instanceof RegExp && /[imsv]/.test(expression.flags)
}

interface ZodPart {
  zodSchema: {
    _zod: { def: { type: string; coerce?: boolean; pattern?: RegExp; checks?: ZodPart['zodSchema'][] } }
  }
  jsonSchema: JsonSchema
}

const OPEN_IN_ZOD = new Set('bigint custom function map nan set symbol transform undefined void'.split(' '))

function forZod(isReply: boolean, onGap: OnGap): object {
  return {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: ZodPart): void {
      const { type, coerce, checks = [] } = zodSchema._zod.def
      if ([zodSchema, ...checks].some(({ _zod }) => needsFlags(_zod.def.pattern))) {
        delete jsonSchema.pattern
        delete jsonSchema.allOf
      }
      // The schema's own `meta` has said what it is.
      if (jsonSchema.type) return
      if (type === 'date' && (isReply || coerce)) Object.assign(jsonSchema, DATE)
      else if (type === 'date') onGap(ONLY_COERCED)
      else if (type === 'bigint' && coerce && !isReply) jsonSchema.type = ['integer', 'string']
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

function forValibot(isReply: boolean, onGap: OnGap): object {
  return {
    errorMode: 'ignore',
    overrideSchema({ valibotSchema: { type }, jsonSchema, errors }: ValibotPart): JsonSchema | undefined {
      if (type === 'date' && isReply) return { ...jsonSchema, ...DATE }
      if (!errors) return undefined
      onGap(type === 'date' ? ONLY_COERCED : `a part of the type ${type}`)
      return {}
    },
    overrideAction({ valibotAction, jsonSchema }: ValibotPart): JsonSchema | undefined {
      const { kind, type, requirement } = valibotAction
      if (type === 'regex' && needsFlags(requirement)) return { ...jsonSchema, pattern: undefined }
      if (!isReply || kind !== 'transformation' || KEEPS_TYPE.test(type)) return undefined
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
}

const UNKNOWN_IN_ARKTYPE = new Set(['domain', 'proto', 'unit', 'morph'])

function forArktype(isReply: boolean, onGap: OnGap): object {
  const describe = ({ code, base }: ArktypePart): JsonSchema => {
    if (code === 'date' && isReply) return { ...base, ...DATE }
    if (code === 'date') onGap(ONLY_COERCED)
    else if (UNKNOWN_IN_ARKTYPE.has(code)) onGap('a part that JSON cannot hold')
    return base
  }
  return { fallback: { default: describe } }
}
