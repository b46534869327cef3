import { statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { BOOLEAN, checkOption, checkOptions, isText, type Rule } from '@turnout/options'
import type { ResolvedConfig } from 'vite'

export interface TurnoutPluginOptions {
  /** The file whose default export is the App, from the folder of Vite's config file. */
  entry: string
  /** With false, open pages keep their state when the app is swapped. By default they reload. */
  reloadPage?: boolean | undefined
}

const ENTRY: Rule = ["the server's file, such as 'server.ts'", isText]

export function checkPluginOptions(options: TurnoutPluginOptions): void {
  checkOptions('turnout()', options, { entry: ENTRY, reloadPage: BOOLEAN }, "turnout({ entry: 'server.ts' })")
  checkOption('turnout()', 'entry', options.entry, ENTRY)
}

export function findEntry(entry: string, { configFile, root }: ResolvedConfig): string {
  const places = [configFile ? dirname(configFile) : root, root].map((folder) => resolve(folder, entry))
  const found = places.find((place) => statSync(place, { throwIfNoEntry: false })?.isFile())
  if (!found) throw new Error(`The entry of turnout() does not exist: there is no file ${places[0]}.`)
  return found
}
