import { statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { ResolvedConfig } from 'vite'

export interface TurnoutPluginOptions {
  /** The file whose default export is the App, from the folder of Vite's config file. */
  entry: string
  /** With false, open pages keep their state when the app is swapped. By default they reload. */
  reloadPage?: boolean | undefined
}

export function checkOptions(options: TurnoutPluginOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError("turnout() takes its options as an object, as in turnout({ entry: 'server.ts' }).")
  }
  const { entry, reloadPage = true, ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown) throw new TypeError(`turnout() has no option '${unknown}'. Its options are entry, reloadPage.`)
  if (typeof entry !== 'string' || entry === '') {
    throw new TypeError("turnout() needs its option 'entry' to be the server's file, such as 'server.ts'.")
  }
  if (typeof reloadPage !== 'boolean') {
    throw new TypeError("turnout() needs its option 'reloadPage' to be true or false.")
  }
}

export function findEntry(entry: string, { configFile, root }: ResolvedConfig): string {
  const places = [configFile ? dirname(configFile) : root, root].map((folder) => resolve(folder, entry))
  const found = places.find((place) => statSync(place, { throwIfNoEntry: false })?.isFile())
  if (!found) throw new Error(`The entry of turnout() does not exist: there is no file ${places[0]}.`)
  return found
}
