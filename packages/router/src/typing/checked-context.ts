// What a route's schemas do to the type of its `ctx`.
import type { Context, Schema, ServerEvent } from '@turnout/context'
import type { OutputOf } from '@turnout/context/internal'

interface CheckedBody<Body> {
  getBody(): Promise<Body>
  getField<Name extends keyof Body>(name: Name): Promise<Body[Name]>
  getField<Name extends keyof Body, Fallback>(
    name: Name,
    fallback: Fallback,
  ): Promise<Exclude<Body[Name], undefined> | Fallback>
}

interface CheckedHeaders<Headers> {
  getHeader<Name extends keyof Headers>(name: Name): Headers[Name]
  getHeader<Name extends keyof Headers, Fallback>(
    name: Name,
    fallback: Fallback,
  ): NonNullable<Headers[Name]> | Fallback
}

interface CheckedQuery<Query> {
  getQuery(): Query
  getQuery<Name extends keyof Query>(name: Name): Query[Name]
  getQuery<Name extends keyof Query, Fallback>(
    name: Name,
    fallback: Fallback,
  ): NonNullable<Query[Name]> | Fallback
  getQueryAll<Name extends keyof Query>(name: Name): FlatArray<NonNullable<Query[Name]>[], 1>[]
}

export type AnswerOf<Responses> = Responses extends Schema
  ? OutputOf<Responses>
  : Responses extends undefined
    ? unknown
    : OutputOf<Responses[keyof Responses]>

/** An event with no name is a `message`. */
type EventOf<Events> = Events extends Schema
  ? ServerEvent<OutputOf<Events>>
  : Events extends undefined
    ? ServerEvent
    : {
        [Name in keyof Events]: ServerEvent<OutputOf<Events[Name]>> &
          (Name extends 'message' ? { event?: Name } : { event: Name })
      }[keyof Events]

/** A schema that is not yet inferred is `never`, which must not hide the params from a call such as `websocket(…)`. */
type With<Given, Readers> = [Given] extends [never] ? unknown : Given extends Schema ? Readers : unknown

/** The typed readers come first, so they win over the plain ones, and the whole is still a `Context`. */
export type CheckedContext<Params, Body, Query, Headers, Answer, Events> = With<
  Body,
  CheckedBody<OutputOf<Body>>
> &
  With<Query, CheckedQuery<OutputOf<Query>>> &
  With<Headers, CheckedHeaders<OutputOf<Headers>>> &
  Context<Params, Answer, EventOf<Events>>
