import { checkFunction, checkKeys } from './checks.ts'
import {
  type Class,
  checkTokens,
  type InjectCheck,
  type ServiceOf,
  type ServicesOf,
  type Token,
} from './tokens.ts'

export type Lifetime = 'singleton' | 'perRequest' | 'transient'

/** Makes a service with a function, which may be async. */
interface Factory<Service, Tokens extends readonly Token[]> {
  /** The services that `create` is given. */
  inject?: Tokens
  create: (...services: ServicesOf<Tokens>) => Service | Promise<Service>
  dispose?: (service: Service) => unknown
}

/** Registers a class as itself, a class for a token, or a factory for a token. */
export interface Register<Self> {
  <Given extends Class>(service: Given & NoInfer<InjectCheck<Given>>): Self
  <Named extends Token, Given extends new (...services: never) => ServiceOf<Named>>(
    token: Named,
    service: Given & NoInfer<InjectCheck<Given>>,
  ): Self
  <Named extends Token, const Tokens extends readonly Token[] = []>(
    token: Named,
    factory: Factory<NoInfer<ServiceOf<Named>>, Tokens>,
  ): Self
}

/** How one service is made and ended. */
export interface Recipe {
  readonly lifetime: Lifetime
  readonly inject: readonly Token[]
  readonly create: (...services: unknown[]) => unknown
  readonly dispose?: (service: unknown) => unknown
}

export function valueRecipe(value: unknown): Recipe {
  return { lifetime: 'singleton', inject: [], create: () => value }
}

export function factoryRecipe(lifetime: Lifetime, factory: unknown, name: string): Recipe {
  checkKeys(factory, ['inject', 'create', 'dispose'], `The factory of ${name}`)
  const { inject = [], create, dispose } = factory as Recipe
  checkFunction(create, `The create of ${name}`)
  if (dispose !== undefined) checkFunction(dispose, `The dispose of ${name}`)
  return { lifetime, inject: checkTokens(inject, `The inject of ${name}`), create, dispose }
}

export function classRecipe(lifetime: Lifetime, given: Class, others?: readonly Token[]): Recipe {
  if (typeof given !== 'function' || !given.prototype) {
    throw new TypeError(
      `${given?.name || 'A service'} needs a class, or a factory such as { create: () => … }.`,
    )
  }
  const Made = given as (new (...services: unknown[]) => unknown) & { inject?: unknown }
  const inject = others ?? checkTokens(Made.inject ?? [], `${Made.name}.inject`)
  if (Made.length > inject.length && !('inject' in Made)) {
    throw new TypeError(
      `The constructor of ${Made.name} has parameters. List them: static inject = […] as const.`,
    )
  }
  const end = Made.prototype[Symbol.asyncDispose] ?? Made.prototype[Symbol.dispose]
  return {
    lifetime,
    inject,
    create: (...services) => new Made(...services),
    dispose: end && ((service) => end.call(service)),
  }
}
