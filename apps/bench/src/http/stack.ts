// The stack that people deploy: CORS, security headers, a rate limit, a bearer token, and schemas both ways.

export const ORIGIN = 'https://app.example'
export const TOKEN = 'b7f3c1d09a5e4f68b2c47d1e8f30a6c5'
/** Never reached. */
export const RATE_LIMIT = 1e9

export interface Note {
  id: number
  title: string
  done: boolean
  tags: string[]
  n: number
}

export const NOTES: Note[] = Array.from({ length: 200 }, (_, id) => ({
  id,
  title: `Note number ${id}`,
  done: id % 3 === 0,
  tags: id % 2 === 0 ? ['home', 'today'] : ['work', 'later', 'maybe'],
  n: id * 37,
}))

export function pageOf(page: number): Note[] {
  return NOTES.slice((page - 1) * 50, page * 50)
}

export async function stackSchemas() {
  const { z } = await import('zod')
  const NewNote = z.object({
    title: z.string().min(1).max(100),
    done: z.boolean(),
    tags: z.array(z.string()),
    n: z.int(),
  })
  return { z, NewNote, Note: z.object({ id: z.int(), ...NewNote.shape }) }
}
