import { useMutation } from '@tanstack/react-query'
import { type ChangeEvent, useState } from 'react'
import { Alert } from './alert.tsx'
import { type Attachment, api, unwrap, upload } from './api.ts'
import { formatSize } from './format.ts'

export function Attachments({ noteId, attachments }: { noteId: number; attachments: Attachment[] }) {
  const [progress, setProgress] = useState(0)
  const add = useMutation({ mutationFn: (files: File[]) => upload(noteId, files, setProgress) })
  const remove = useMutation({
    mutationFn: (id: string) => unwrap(api.DELETE('/api/attachments/{id}', { params: { path: { id } } })),
  })

  function addChosen({ target }: ChangeEvent<HTMLInputElement>) {
    setProgress(0)
    add.mutate([...(target.files ?? [])])
    // So that the same file can be chosen again.
    target.value = ''
  }

  return (
    <section className="attachments">
      <h3>Attachments</h3>
      <ul>
        {attachments.map(({ id, name, size }) => (
          <li key={id}>
            <a href={`/api/attachments/${id}`}>{name}</a>
            <small>{formatSize(size)}</small>
            <button
              type="button"
              className="danger"
              aria-label={`Remove ${name}`}
              onClick={() => remove.mutate(id)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <Alert error={add.error ?? remove.error} />
      {add.isPending ? (
        <progress aria-label="Uploading" value={progress} />
      ) : (
        <label className="picker">
          Attach files, up to 25 MB each
          <input type="file" multiple onChange={addChosen} />
        </label>
      )}
    </section>
  )
}
