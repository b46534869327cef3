import { parseArgs } from 'node:util'
import { table } from './terminal.ts'

interface Option {
  /** What its value is called in the help. Without one, the option is a switch. */
  readonly value?: string
  readonly help: string
}

type Values<Options> = {
  [Name in keyof Options]?: Options[Name] extends { value: string } ? string : true
}

/** An argument whose name ends in `?` may be left out. */
type Arguments<Argument extends string> = {
  [Name in Argument as Name extends `${infer Bare}?` ? Bare : Name]: Name extends `${string}?`
    ? string | undefined
    : string
}

interface Definition<Argument extends string, Options> {
  readonly summary: string
  readonly details?: string
  readonly arguments: readonly Argument[]
  readonly options: Options
  run(given: Arguments<Argument> & Values<Options>): unknown
}

export interface Command {
  readonly summary: string
  readonly arguments: readonly string[]
  help(name: string): string
  run(name: string, words: string[]): Promise<void>
}

/** A command, with its help and the reading of its words made from one definition. */
export function command<const Argument extends string, const Options extends Record<string, Option>>(
  definition: Definition<Argument, Options>,
): Command {
  const { summary, details, options } = definition
  const names = definition.arguments.map((name) => name.toUpperCase().replace(/^(.*)\?$/, '[$1]'))
  const rows = Object.entries(options).map(([name, { value, help }]) => [`  --${name} ${value ?? ''}`, help])
  return {
    summary,
    arguments: names,
    help: (name) =>
      [
        `Usage: ${['turnout', name, ...names].join(' ')} [options]`,
        `${summary}.${details ? `\n${details}` : ''}`,
        table([...rows, ['  --help', 'Show this text']]),
      ].join('\n\n'),
    async run(name, words) {
      const refuse = (fault: string): never => {
        throw new Error(`${fault} See: turnout ${name} --help`)
      }
      const { values, positionals } = readWords(words, options, refuse)
      if (positionals.length > names.length) {
        refuse(
          `"${positionals[names.length]}" is one word too many. Put quotes around a value that has spaces.`,
        )
      }
      const given = definition.arguments.map((argument, index) => [
        argument.replace(/\?$/, ''),
        positionals[index] || (argument.endsWith('?') ? undefined : refuse(`${names[index]} is missing.`)),
      ])
      await definition.run({ ...values, ...Object.fromEntries(given) })
    },
  }
}

function readWords(args: string[], options: Record<string, Option>, refuse: (fault: string) => never) {
  const types = Object.entries(options).map(([name, { value }]) => [
    name,
    { type: value ? 'string' : 'boolean' },
  ])
  // Not strict, since Node's own complaints run to several lines.
  const read = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true })
  for (const token of read.tokens) {
    if (token.kind !== 'option') continue
    if (!Object.hasOwn(options, token.name)) refuse(`There is no option ${token.rawName}.`)
    const wanted = options[token.name]?.value
    const isMissing = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))
    if (wanted && isMissing) refuse(`${token.rawName} needs a value: ${token.rawName} ${wanted}.`)
    if (!wanted && token.value !== undefined) refuse(`${token.rawName} takes no value.`)
  }
  return read
}
