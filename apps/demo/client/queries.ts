import {
  keepPreviousData,
  MutationCache,
  QueryClient,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query'
import { api, unwrap } from './api.ts'

export const queries: QueryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
  mutationCache: new MutationCache({ onSuccess: () => refresh() }),
})

const refresh = () => queries.invalidateQueries()

export function useNotes(search: string) {
  return useInfiniteQuery({
    queryKey: ['notes', search],
    queryFn: ({ pageParam: page }) => unwrap(api.GET('/api/notes', { params: { query: { search, page } } })),
    initialPageParam: 1,
    getNextPageParam: (page) => page.next,
    placeholderData: keepPreviousData,
  })
}

export function useNote(id: number) {
  return useQuery({
    queryKey: ['note', id],
    queryFn: () => unwrap(api.GET('/api/notes/{id}', { params: { path: { id } } })),
  })
}

/** Reloads what is on screen whenever a note changes, anywhere. */
export function followChanges() {
  let events: EventSource | undefined
  // A hidden tab hangs up: over HTTP/1, all tabs share six connections.
  function connectIfVisible() {
    events?.close()
    if (document.hidden) return
    events = new EventSource('/api/changes')
    events.onmessage = refresh
    // Catches up on what was missed while not connected.
    events.onopen = refresh
    // The browser gives up after an error status, such as a proxy's 502 while the server restarts.
    events.onerror = () => events?.readyState === EventSource.CLOSED && setTimeout(connectIfVisible, 2000)
  }
  document.addEventListener('visibilitychange', connectIfVisible)
  connectIfVisible()
}
