import type { Reply } from '@turnout/app'

/** A reply header as one string, however many lines it has; `''` if it is absent. */
export function headerText(headers: Reply['headers'], name: string): string {
  const value = headers[name] ?? ''
  return typeof value === 'string' ? value : value.join(', ')
}

/** The members of a comma-separated header, in lower case. */
export function headerItems(headers: Reply['headers'], name: string): string[] {
  return (
    headerText(headers, name)
      .toLowerCase()
      .match(/[^\s,]+/g) ?? []
  )
}

export function isEventStream({ headers }: Reply): boolean {
  return /^text\/event-stream/i.test(headerText(headers, 'content-type'))
}
