import type { Context, GroupOptions, Handler, Middleware, ParamsOf, RouteOptions, Router } from '@turnout/app'
import type { ActionOf } from './actions.ts'
import type { Class, InjectCheck, OtherInjectCheck, Token } from './tokens.ts'

export type Aliases = Readonly<Record<string, (...given: never) => Middleware<never>>>

/** As methods, these take a function for any params. `CheckedTable` holds it to the row's path. */
interface Loose {
  handler(ctx: Context): unknown
  middleware(...given: Parameters<Middleware>): ReturnType<Middleware>
}

interface SharedRow {
  /** Functions, aliases, or aliases with arguments: `[guard, 'auth', ['role', 'admin']]`. */
  middleware?: readonly (Loose['middleware'] | string | readonly [string, ...unknown[]])[]
  /** In a group, the default for its rows. */
  controller?: Class
  /** What the controller is given here, in place of the services that its own `inject` lists. */
  inject?: readonly Token[]
}

export interface RouteRow extends SharedRow, RouteOptions<never> {
  path: string
  /** `'GET'` by default. A list, `'GET|POST'`, or `'*'` for all. */
  methods?: string | readonly string[]
  handler?: Loose['handler']
  /** The controller's method; `handle` by default. */
  action?: string
  view?: string
  /** For the view. */
  data?: object
  /** Seconds for which the reply is served from the cache. */
  cache?: number
}

export interface GroupRow extends SharedRow, GroupOptions<never> {
  prefix?: string
  routes: RouteTable
}

/**
 * Routes as data. With `as const`, `loadRoutes` checks each row against its path, controller and aliases.
 *
 * @example
 * export const pages = [{ path: '/about', view: 'about' }] as const satisfies RouteTable
 */
export type RouteTable = readonly (RouteRow | GroupRow)[]

/**
 * The table as it should be. It maps over the table's own shape, which lets the compiler infer the paths first
 * and then give each inline handler its params.
 */
export type CheckedTable<Table, Params, Named, Controller> = {
  readonly [Index in keyof Table]: CheckedRow<
    Table[Index],
    Params & OwnParams<Table[Index]>,
    Named,
    ControllerOf<Table[Index], Controller>
  >
}

type CheckedRow<Row, Params, Named, Controller> = {
  // Written the other way round, this test would narrow `Name`, and nested paths would not be inferred.
  readonly [Name in keyof Row]: 'routes' extends Name
    ? CheckedTable<Row[Name], Params, Named, Controller>
    : Name extends 'path' | 'prefix' | 'controller' | 'inject' | SchemaName
      ? Row[Name]
      : IsOpen<Row> extends true
        ? (RouteRow & GroupRow)[Name & (keyof RouteRow | keyof GroupRow)]
        : Field<Name, Row, Params, Named, Controller>
} & NoInfer<IsOpen<Row> extends true ? unknown : Demands<Row, Params, Controller>>

/** A row that is only known to be some row, as in a table built at run time. */
type IsOpen<Row> = keyof SharedRow | keyof GroupOptions extends keyof Row ? true : false

/** What a row must have, besides fields that fit. */
type Demands<Row, Params, Controller> = ('inject' extends keyof Row
  ? { inject: OtherInjectCheck<Controller, Row['inject']> }
  : 'controller' extends keyof Row
    ? { controller: InjectCheck<Row['controller']> }
    : unknown) &
  ('routes' extends keyof Row
    ? { [Name in keyof Row & SchemaName]: never }
    : Pick<RouteRow, 'path' | SchemaName> &
        ([keyof Row & ('handler' | 'view' | 'action')] extends [never]
          ? 'handle' extends ActionOf<Controller, Context<Params>>
            ? unknown
            : { 'a handler, a view or an action is needed': true }
          : unknown))

// Rows are read by index. TypeScript 5 fails `Row extends { path: … }` for a nested literal with further keys.
type OwnParams<Row> = 'path' extends keyof Row
  ? ParamsOf<Extract<Row['path'], string>>
  : 'prefix' extends keyof Row
    ? ParamsOf<Extract<Row['prefix'], string>>
    : unknown

type ControllerOf<Row, Inherited> = 'controller' extends keyof Row ? Row['controller'] : Inherited

type SchemaName = 'body' | 'query' | 'response'

type SchemaOf<Row, Name extends SchemaName> = Name extends keyof Row
  ? Extract<Row[Name], AnySchemas[Name]>
  : undefined

type AnySchemas = { [Name in SchemaName]: RouteOptions[Name] }

/** The router's own call for these schemas, so that a row's handler is typed as any route's is. */
type RouteCall<Row, Params> = (
  router: Router<Params>,
) => typeof router.get<'/', SchemaOf<Row, 'body'>, SchemaOf<Row, 'query'>, SchemaOf<Row, 'response'>>

type HandlerOf<Row, Params> = [keyof Row & SchemaName] extends [never]
  ? Handler<Params>
  : Parameters<ReturnType<RouteCall<Row, Params>>> extends [...unknown[], infer Last]
    ? Last
    : never

type AliasUse<Named> = {
  [Name in keyof Named]: Named[Name] extends (...given: infer Given) => unknown
    ? readonly [Name, ...Given] | ([] extends Given ? Name : never)
    : never
}[keyof Named]

type KeyOf<Row> = 'routes' extends keyof Row ? keyof GroupRow : keyof RouteRow

type Field<Name, Row, Params, Named, Controller> =
  Name extends Exclude<Name, KeyOf<Row>>
    ? { 'this key is unknown': never }
    : Name extends 'handler'
      ? HandlerOf<Row, Params>
      : Name extends 'middleware'
        ? readonly (Middleware<Params> | AliasUse<Named>)[]
        : Name extends 'action'
          ? ActionOf<Controller, Context<Params>>
          : Name extends keyof RouteOptions
            ? RouteOptions<Params>[Name]
            : RouteRow[Name & keyof RouteRow]
