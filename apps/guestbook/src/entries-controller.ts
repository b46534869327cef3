import type { Context } from 'turnout'
import { z } from 'zod'
import { CurrentEntry, Entries } from './entries.ts'
import { Flash } from './flash.ts'

const text = (what: string, most: number) =>
  z.string(`Write ${what}.`).trim().min(1, `Write ${what}.`).max(most, `Use at most ${most} characters.`)

const EntryForm = z.object({ name: text('your name', 60), message: text('a message', 500) })

export class EntriesController {
  static inject = [Entries, Flash] as const

  constructor(
    private readonly entries: Entries,
    private readonly flash: Flash,
  ) {}

  list(ctx: Context): Promise<void> {
    return ctx.render('entries/list', { entries: this.entries.newestFirst() })
  }

  async create(ctx: Context): Promise<void> {
    const form = await ctx.getBody()
    const { data, error } = EntryForm.safeParse(form ?? {})
    if (error) return this.#refuse(ctx, 'entries/list', { entries: this.entries.newestFirst(), form }, error)
    this.entries.save(data)
    this.#finish(ctx, `Thank you, ${data.name}.`)
  }

  edit(ctx: Context): Promise<void> {
    const entry = ctx.getCtx(CurrentEntry)
    return ctx.render('entries/edit', { entry, form: entry })
  }

  async update(ctx: Context): Promise<void> {
    const entry = ctx.getCtx(CurrentEntry)
    const form = await ctx.getBody()
    const { data, error } = EntryForm.safeParse(form ?? {})
    if (error) return this.#refuse(ctx, 'entries/edit', { entry, form }, error)
    this.entries.save(data, entry.id)
    this.#finish(ctx, 'The entry was changed.')
  }

  remove(ctx: Context): void {
    this.entries.remove(ctx.getCtx(CurrentEntry).id)
    this.#finish(ctx, 'The entry was deleted.')
  }

  #refuse(ctx: Context, view: string, data: object, error: z.ZodError): Promise<void> {
    return ctx.status(422).render(view, { ...data, errors: z.flattenError(error).fieldErrors })
  }

  #finish(ctx: Context, notice: string): void {
    this.flash.leave(notice)
    ctx.redirect(ctx.urlFor('entries.list'), 303)
  }
}
