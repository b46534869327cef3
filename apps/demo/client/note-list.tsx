import { useState } from 'react'
import { Link, useRoute } from 'wouter'
import { Alert } from './alert.tsx'
import { formatDate } from './format.ts'
import { useNotes } from './queries.ts'

export function NoteList() {
  const [search, setSearch] = useState('')
  const [, open] = useRoute('/notes/:id/*?')
  const { data, error, hasNextPage, fetchNextPage } = useNotes(search)
  const notes = data?.pages.flatMap((page) => page.items)

  return (
    <aside>
      <header>
        <h1>
          <Link href="/" className="brand">
            Notes
          </Link>
        </h1>
        <Link href="/notes/new" className="button primary">
          New note
        </Link>
      </header>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <Alert error={error} />
      <nav aria-label="Notes">
        {notes?.map((note) => (
          <Link key={note.id} href={`/notes/${note.id}`} aria-current={note.id === Number(open?.id)}>
            <strong>{note.title}</strong>
            <span>{note.body}</span>
            <time dateTime={note.updated_at}>{formatDate(note.updated_at)}</time>
          </Link>
        ))}
        {notes?.length === 0 && <p>{search ? 'No note matches.' : 'No notes yet.'}</p>}
        {hasNextPage && (
          <button type="button" onClick={() => fetchNextPage()}>
            Show more
          </button>
        )}
      </nav>
      <footer>
        Served by Turnout · <a href="/api/docs">API reference</a>
      </footer>
    </aside>
  )
}
