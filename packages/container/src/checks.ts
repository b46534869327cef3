/** Throws unless `given` is an object with only `known` keys, so that a misspelt guard cannot vanish. */
export function checkKeys(given: unknown, known: readonly string[], owner: string): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new TypeError(`${owner} must be an object with any of: ${known.join(', ')}.`)
  }
  const unknown = Object.keys(given).find((name) => !known.includes(name))
  if (unknown !== undefined) {
    throw new TypeError(`${owner} cannot have the key '${unknown}'. The keys are: ${known.join(', ')}.`)
  }
}

export function checkFunction(given: unknown, owner: string): void {
  if (typeof given !== 'function') throw new TypeError(`${owner} must be a function.`)
}
