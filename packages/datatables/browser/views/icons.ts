import { html, type TemplateResult } from 'lit-html'

const PATHS: Record<string, string> = {
  add: 'M12 5v14M5 12h14',
  edit: 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3',
  delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  check: 'M5 13l4 4L19 7',
  close: 'M6 6l12 12M18 6L6 18',
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5L20 20',
  download: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  link: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  print: 'M7 8V4h10v4M7 17H4V8h16v9h-3M7 14h10v6H7z',
  folder: 'M3 5h6l2 3h10v11H3z',
  filter: 'M4 6h16M7 12h10M10 18h4',
  calendar: 'M4 6h16v14H4zM4 11h16M8 3v5M16 3v5',
  previous: 'M14 6l-6 6 6 6',
  next: 'M10 6l6 6-6 6',
  ascending: 'M12 19V5M7 10l5-5 5 5',
  descending: 'M12 5v14M7 14l5 5 5-5',
  unsorted: 'M8 9l4-4 4 4M8 15l4 4 4-4',
}

export function icon(name: string): TemplateResult {
  return html`<svg class="tt-icon" data-icon=${name} viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name] ?? ''}></path></svg>`
}
