/** An HTTP token, less '|' and '*', which have a meaning here. */
const METHOD = /^[\w!#$%&'+.^`~-]+$/

/** Methods in upper case, each once. Where '*' is among them it stands alone, as it covers the rest. */
export function normalizeMethods(methods: string | readonly string[]): string[] {
  const given: readonly unknown[] = Array.isArray(methods) ? methods : [methods]
  const names = given.flatMap((item) => {
    if (typeof item !== 'string') throw methodError(`A method must be a string, but is ${typeof item}`)
    return item.split('|').map((written) => {
      const name = written.trim()
      if (name !== '*' && !METHOD.test(name)) throw methodError(`'${item}' is not an HTTP method`)
      return name.toUpperCase()
    })
  })
  if (names.length === 0) throw methodError('The list of methods is empty')
  return names.includes('*') ? ['*'] : [...new Set(names)]
}

function methodError(fault: string): TypeError {
  return new TypeError(`${fault}. Write 'GET', 'GET|POST', ['GET', 'POST'] or '*'.`)
}
