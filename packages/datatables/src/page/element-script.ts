import { readFileSync } from 'node:fs'

/** The element's built script. The build puts the text itself here, so that it goes into a bundled server too. */
export const elementScript: string = readFileSync(
  new URL('../../../../dist/datatables-element.js', import.meta.url),
  'utf8',
)
