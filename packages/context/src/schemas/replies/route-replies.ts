import type { Route } from '../../context.ts'
import type { ServerEvent } from '../../reply/events.ts'
import { toJson } from '../../reply/json.ts'
import { JSON_TYPE } from '../../reply/reply.ts'
import type { ReplyWriter, RequestState } from '../../state/request-state.ts'
import type { Schema } from '../schema.ts'
import { findMisfit } from './fit.ts'
import { ReplyPlan } from './reply-plan.ts'

/** Holds a route's JSON and events to its schemas, under `responses: 'filter'` or `'check'`. */
export class RouteReplies implements ReplyWriter {
  /** The status that the handler starts with, if the route's only success is not 200. */
  readonly success: number | undefined
  readonly #isChecked: boolean
  readonly #mayBeEmpty: boolean
  readonly #label: string
  readonly #byStatus = new Map<number, ReplyPlan>()
  /** For a success that has no schema of its own. */
  readonly #anySuccess: ReplyPlan | undefined
  readonly #byEvent = new Map<string, ReplyPlan>()
  readonly #anyEvent: ReplyPlan | undefined

  constructor(route: Route, isChecked: boolean, warn: (message: string) => void) {
    const { response = {}, events = {} } = route.options
    this.#isChecked = isChecked
    this.#mayBeEmpty = 204 in response || 204 in Object(route.meta.responses)
    this.#label = `${route.methods.join('|')} ${route.pattern}`
    const planOf = (what: string, ...schemas: Schema[]): ReplyPlan => {
      const plan = new ReplyPlan(schemas, `${what} of ${this.#label}`)
      if (schemas.length === 1 && plan.shape.has('any'))
        warn(
          `${what} of ${this.#label} is not filtered: its schema takes anything. If that is meant, give the route responses: 'describe'.`,
        )
      return plan
    }

    if (isSchema(response)) this.#anySuccess = planOf('The response', response)
    else {
      for (const [status, schema] of Object.entries(response))
        this.#byStatus.set(Number(status), planOf(`The response ${status}`, schema))
      const successes = [...this.#byStatus.keys()].filter((status) => status < 300)
      if (successes.length > 1)
        this.#anySuccess = planOf('The response', ...successes.map((status) => response[status] as Schema))
      else if (successes[0]) {
        this.#anySuccess = this.#byStatus.get(successes[0])
        this.success = successes[0] === 200 ? undefined : successes[0]
      }
    }
    if (isSchema(events)) this.#anyEvent = planOf('An event', events)
    else
      for (const [name, schema] of Object.entries(events))
        this.#byEvent.set(name, planOf(`The event '${name}'`, schema))
  }

  answer(state: RequestState, ctx: object, value: unknown, status: number | undefined): void {
    const { draft } = state
    const plan = this.#planFor(state, status ?? draft.reply.status, value)
    const json = !plan ? toJson(value) : this.#isChecked ? plan.check(value) : plan.filter(value)
    if (typeof json === 'string') draft.answer(ctx, json, JSON_TYPE, status)
    else {
      // If the request has its answer already, nothing else waits for this.
      json.catch(() => {})
      const fill = (body: string) => () => {
        draft.reply.headers['content-type'] ??= JSON_TYPE
        draft.setBody(body)
      }
      draft.defer(ctx, () => json.then(fill), status)
    }
  }

  writeEvent({ event = 'message', data }: ServerEvent): string | Promise<string> {
    const plan = this.#anyEvent ?? this.#byEvent.get(event)
    if (!plan && this.#byEvent.size > 0) throw new TypeError(`${this.#label} declares no event '${event}'.`)
    if (typeof data !== 'string')
      return !plan ? toJson(data) : this.#isChecked ? plan.check(data) : plan.filter(data)
    return plan && this.#isChecked ? Promise.resolve(plan.check(data)).then(() => data) : data
  }

  /** Whether `takeResult` has anything to do. */
  get needsResult(): boolean {
    return this.#isChecked || (this.success !== undefined && this.#mayBeEmpty)
  }

  /** Sees to the two results of a handler that are not JSON but that a schema speaks of: text, and nothing at all. */
  takeResult({ draft, progress, exchange }: RequestState, value: unknown): unknown {
    const isOurs = typeof value === 'string' || (value === undefined && !draft.hasStatus)
    if (!isOurs || progress.isAnswered || exchange.isTaken()) return value
    if (value === undefined && this.#mayBeEmpty) draft.reply.status = 204
    else if (this.#isChecked) {
      const { status } = draft.reply
      const checked = (this.#byStatus.get(status) ?? (status < 300 ? this.#anySuccess : undefined))?.check(
        value,
      )
      if (checked instanceof Promise) return checked.then(() => value)
    }
    return value
  }

  #planFor(state: RequestState, status: number, value: unknown): ReplyPlan | undefined {
    const own = this.#byStatus.get(status)
    const success = this.#anySuccess
    if (own || status < 400) return own ?? success
    // An error with no schema has a form of its own. But a row that is sent with a 409 is still a row.
    const isRow =
      success &&
      state.error === undefined &&
      !findMisfit(success.shape, value) &&
      success.filter(value) !== '{}'
    return isRow ? success : undefined
  }
}

function isSchema(given: object): given is Schema {
  return '~standard' in given
}
