import type { Schema } from '@turnout/app'

/** What a token says, where no schema describes it. Times are seconds since 1970. */
export interface JwtClaims {
  /** Whom the token is about. */
  sub?: string
  exp: number
  iat?: number
  iss?: string
  aud?: string | string[]
  [name: string]: unknown
}

type TypesOf<Given extends Schema> = NonNullable<Given['~standard']['types']>
type WrittenBySign = 'exp' | 'iat' | 'iss' | 'aud'
/** Not `Omit`, which would lose the names of a union and of an object that takes any name. */
type Unwritten<Claims> = { [Name in keyof Claims as Exclude<Name, WrittenBySign>]: Claims[Name] }

export type ClaimsOf<Given> = Given extends Schema ? TypesOf<Given>['output'] : JwtClaims
export type ClaimsToSign<Given> = Unwritten<Given extends Schema ? TypesOf<Given>['input'] : JwtClaims>

export type CheckedClaims = { claims: unknown; faults?: undefined } | { faults: string }

/** With no schema, only what `JwtClaims` promises and jose leaves unchecked. */
export async function checkClaims(
  schema: Schema | undefined,
  payload: Record<string, unknown>,
): Promise<CheckedClaims> {
  if (!schema) {
    const unfit = ['sub', 'iss'].find((name) => name in payload && typeof payload[name] !== 'string')
    return unfit ? { faults: `${unfit}: Must be a string` } : { claims: payload }
  }
  const result = await schema['~standard'].validate(payload)
  if (!result.issues) return { claims: result.value }
  const faults = result.issues.map(({ path = [], message }) => {
    const names = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))
    return names.length > 0 ? `${names.join('.')}: ${message}` : message
  })
  return { faults: faults.join('; ') }
}
