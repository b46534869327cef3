/** The build turns a stylesheet into its text. */
declare module '*.css?text' {
  const text: string
  export default text
}
