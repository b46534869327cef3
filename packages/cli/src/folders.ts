import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true

function placeFor(name: string, isThere: (path: string) => boolean): string {
  const existing = ['server', 'src', 'db', '.'].map((parent) => join(parent, name)).find(isThere)
  return existing ?? join(['server', 'src'].find(isFolder) ?? '.', name)
}

/** The project's folder of this name where it has one, and else the place for it. */
export const folderFor = (name: string): string => placeFor(name, isFolder)

/** The same for a file. */
export const fileFor = (name: string): string => placeFor(name, existsSync)
