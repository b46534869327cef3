import { type Context, key } from 'turnout'
import { type Provider, RequestContext } from 'turnout/container'
import { type Sessions, session } from 'turnout/middleware'

type NoticeSessions = Sessions<object, { notice: string }>

const SessionsKey = key<NoticeSessions>('sessions')

/** A message for the next page that this visitor sees. */
export class Flash {
  static inject = [SessionsKey, RequestContext] as const

  constructor(
    private readonly sessions: NoticeSessions,
    private readonly ctx: Context,
  ) {}

  leave(notice: string): void {
    this.sessions.of(this.ctx).flash('notice', notice)
  }

  take(): string | undefined {
    return this.sessions.of(this.ctx).takeFlash('notice')
  }
}

export const sessions: NoticeSessions = session()

export const flashProvider: Provider = {
  register: (services) => services.value(SessionsKey, sessions).perRequest(Flash),
}
