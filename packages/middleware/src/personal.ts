import { type Context, key } from '@turnout/app'

const Personal = key<true>('personal reply')

/** Keeps `cache` from sharing this reply, for reasons that its headers do not show yet, or ever. */
export function markPersonal(ctx: Context<unknown>): void {
  ctx.setCtx(Personal, true)
}

export function isMarkedPersonal(ctx: Context<unknown>): boolean {
  return ctx.hasCtx(Personal)
}
