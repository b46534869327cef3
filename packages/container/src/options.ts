import { checkOptions, FUNCTION, hasMethods, LIST, type Rules } from '@turnout/options'
import { checkFunction } from './checks.ts'

const isApp = (value: unknown): boolean => hasMethods(value, 'onStart', 'onClose')

const RULES: Rules = { app: ['an App', isApp], providers: LIST, runner: FUNCTION }

export function checkContainerOptions(options: {
  providers?: readonly { register?: unknown; boot?: unknown }[]
}): void {
  if (isApp(options)) throw new TypeError('The app goes among the options: new Container({ app }).')
  checkOptions('A Container', options, RULES)
  for (const [index, provider] of (options.providers ?? []).entries()) {
    checkFunction(provider?.register ?? provider?.boot, `The register or boot of providers[${index}]`)
  }
}
