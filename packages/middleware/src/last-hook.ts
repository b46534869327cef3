import type { Context, Hook } from '@turnout/app'

/** Runs `hook` after the ordinary reply hooks, which then see the plain body and may still change it. */
export function onLastReply(ctx: Context, hook: Hook): void {
  ctx.onReply((current) => current.onReply(hook))
}
