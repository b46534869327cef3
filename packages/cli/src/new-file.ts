import { lstatSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { print } from './terminal.ts'

export function refuseExisting(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false }))
    throw new Error(`${path} exists already, and was left as it is.`)
}

export function writeNewFile(path: string, text: string): void {
  refuseExisting(path)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { flag: 'wx' })
  print(`Made ${relative('.', path)}`)
}
