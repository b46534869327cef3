import { useMutation } from '@tanstack/react-query'
import { useState } from 'react'
import { Link, useLocation } from 'wouter'
import { Alert } from './alert.tsx'
import { ApiError, api, type Note, unwrap } from './api.ts'
import { useNote } from './queries.ts'

type Draft = Pick<Note, 'title' | 'body'>

export function NewNote() {
  const save = (body: Draft) => unwrap(api.POST('/api/notes', { body }))
  return <NoteForm initial={{ title: '', body: '' }} save={save} back="/" />
}

export function EditNote({ id }: { id: number }) {
  const { data: note, error } = useNote(id)
  const save = (body: Draft) => unwrap(api.PUT('/api/notes/{id}', { params: { path: { id } }, body }))
  return note ? <NoteForm initial={note} save={save} back={`/notes/${id}`} /> : <Alert error={error} />
}

function NoteForm({
  initial,
  save,
  back,
}: {
  initial: Draft
  save: (draft: Draft) => Promise<Note>
  back: string
}) {
  const [, navigate] = useLocation()
  const [draft, setDraft] = useState({ title: initial.title, body: initial.body })
  const { mutate, error, isPending } = useMutation({
    mutationFn: save,
    onSuccess: (note) => navigate(`/notes/${note.id}`),
  })
  // The server's schema is the only copy of the rules.
  const faults = error instanceof ApiError ? error.fields : {}

  const field = (name: keyof Draft) => ({
    id: name,
    value: draft[name],
    onChange: (event: { target: { value: string } }) => setDraft({ ...draft, [name]: event.target.value }),
    'aria-invalid': name in faults,
    'aria-describedby': `${name}-fault`,
  })

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        mutate(draft)
      }}
    >
      <label htmlFor="title">Title</label>
      <input {...field('title')} autoComplete="off" />
      <p id="title-fault" className="fault" aria-live="polite">
        {faults.title}
      </p>
      <label htmlFor="body">Text</label>
      <textarea {...field('body')} rows={14} />
      <p id="body-fault" className="fault" aria-live="polite">
        {faults.body}
      </p>
      {!faults.title && !faults.body && <Alert error={error} />}
      <footer>
        <button type="submit" className="primary" disabled={isPending}>
          Save
        </button>
        <Link href={back} className="button">
          Cancel
        </Link>
      </footer>
    </form>
  )
}
