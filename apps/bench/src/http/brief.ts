// What every server is told, so that all do the same work.

/** Each server declares the routes of one set-up, beside `OTHER_ROUTES`. */
export type Setup = 'api' | 'validated' | 'stack' | 'files' | 'revalidated' | 'upload'

export const setup = process.argv[2] as Setup
export const port: number = Number(process.argv[3])
export const folder = process.argv[4] as string
export const host = '127.0.0.1'

export const OTHER_ROUTES: string[] = Array.from(
  { length: 200 },
  (_, index) => `/api/things${index >> 2}${['', '/:id', '/:id/notes', '/:id/notes/:note'][index % 4]}`,
)

export function userOf(id: string): { id: string; name: string; active: boolean } {
  return { id, name: 'Ada', active: true }
}

export async function noteSchema() {
  const { z } = await import('zod')
  return z.object({ title: z.string().min(1).max(100), done: z.boolean(), tags: z.array(z.string()) })
}

export function announce(): void {
  console.log('listening')
}
