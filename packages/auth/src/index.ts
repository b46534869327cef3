export { hashPassword, needsRehash, verifyPassword } from './passwords/passwords.ts'
export type { JwtClaims } from './tokens/claims.ts'
export { type JwtAuth, jwtAuth } from './tokens/jwt-auth.ts'
export type { JwtAuthOptions } from './tokens/options.ts'
