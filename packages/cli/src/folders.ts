import { statSync } from 'node:fs'
import { join } from 'node:path'

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true

/** The project's folder of this name where it has one, and else the place for it. */
export function folderFor(name: string): string {
  const parents = ['server', 'src', 'db', '.']
  const existing = parents.map((parent) => join(parent, name)).find(isFolder)
  return existing ?? join(['server', 'src'].find(isFolder) ?? '.', name)
}
