export type Jose = typeof import('jose')

/** jose is an optional peer, which passwords do not need. Bundlers let a missing package pass inside a `try`. */
export async function loadJose(): Promise<Jose> {
  try {
    return await import('jose')
  } catch (cause) {
    throw new Error('jwtAuth() needs the package jose. Install it with: npm install jose', { cause })
  }
}
