import { QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'
import { Link, Route, Switch, useRoute } from 'wouter'
import { EditNote, NewNote } from './note-form.tsx'
import { NoteList } from './note-list.tsx'
import { NotePage } from './note-page.tsx'
import { followChanges, queries } from './queries.ts'

function Layout() {
  const [isHome] = useRoute('/')
  return (
    <div className={isHome ? 'layout home' : 'layout'}>
      <NoteList />
      <main>
        <Link href="/" className="back">
          ← All notes
        </Link>
        <Switch>
          <Route path="/">
            <div className="welcome">
              <img src="/favicon.svg" alt="" width="56" height="56" />
              <h2>A place for things worth keeping</h2>
              <p>Pick a note or write a new one. Open a second tab, and watch it follow along.</p>
            </div>
          </Route>
          <Route path="/notes/new">
            <NewNote />
          </Route>
          <Route path="/notes/:id">{({ id }) => <NotePage key={id} id={Number(id)} />}</Route>
          <Route path="/notes/:id/edit">{({ id }) => <EditNote key={id} id={Number(id)} />}</Route>
          <Route>
            <p role="alert">There is no such page.</p>
          </Route>
        </Switch>
      </main>
    </div>
  )
}

followChanges()
createRoot(document.getElementById('app') as HTMLElement).render(
  <QueryClientProvider client={queries}>
    <Layout />
  </QueryClientProvider>,
)
