import { useMutation } from '@tanstack/react-query'
import { Link, useLocation } from 'wouter'
import { Alert } from './alert.tsx'
import { api, unwrap } from './api.ts'
import { Attachments } from './attachments.tsx'
import { formatDate } from './format.ts'
import { useNote } from './queries.ts'

export function NotePage({ id }: { id: number }) {
  const [, navigate] = useLocation()
  const { data: note, error } = useNote(id)
  const remove = useMutation({
    mutationFn: () =>
      unwrap(api.DELETE('/api/notes/{id}', { params: { path: { id } } })).then(() => navigate('/')),
  })
  if (error || !note) return <Alert error={error} />

  return (
    <article>
      <header>
        <time dateTime={note.updated_at}>Edited {formatDate(note.updated_at)}</time>
        <Link href={`/notes/${id}/edit`} className="button">
          Edit
        </Link>
        <button
          type="button"
          className="danger"
          onClick={() => confirm(`Delete “${note.title}”?`) && remove.mutate()}
        >
          Delete
        </button>
      </header>
      <Alert error={remove.error} />
      <h2>{note.title}</h2>
      <p className="body">{note.body}</p>
      <Attachments noteId={id} attachments={note.attachments} />
    </article>
  )
}
