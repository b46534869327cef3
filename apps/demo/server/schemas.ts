import { z } from 'zod'

// PostgreSQL cannot store a NUL character.
const Text = z.string().refine((text) => !text.includes('\0'), 'Remove the NUL character.')

export const Draft = z.object({
  title: Text.trim().min(1, 'Give the note a title.').max(120, 'Keep the title to 120 characters.'),
  body: Text.max(100_000, 'Keep the text to 100,000 characters.').default(''),
})

export const Search = z.object({
  search: Text.trim().max(200).default(''),
  page: z.int().min(1).default(1),
})

// An `id` gives a schema its name in the OpenAPI document, and so in the front end's types.
export const Note = z
  .object({ id: z.int(), title: z.string(), body: z.string(), created_at: z.date(), updated_at: z.date() })
  .meta({ id: 'Note' })

export const Attachment = z
  .object({ id: z.uuid(), name: z.string(), size: z.int() })
  .meta({ id: 'Attachment' })

export const NoteWithAttachments = Note.extend({ attachments: z.array(Attachment) })

export const NotePage = z.object({ items: z.array(Note), total: z.int(), next: z.int().nullable() })

export const Change = z.object({ noteId: z.int() }).meta({ id: 'Change' })
