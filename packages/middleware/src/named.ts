/** `turnout routes` and error messages show a middleware by its name. A bundler would rename a declared one. */
export function named<Given>(name: string, middleware: Given): Given {
  return Object.defineProperty(middleware, 'name', { value: name })
}
