import { existsSync, readFileSync } from 'node:fs'

/** A public case file from ../shared/data, or undefined, with the reason printed, where that folder is absent. */
export function publicCases<Case>(name: string): Case[] | undefined {
  const file = new URL(`../../../../shared/data/${name}.json`, import.meta.url)
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'))
  process.stderr.write(`Skipping the public ${name} cases: ../shared/data is not beside this checkout\n`)
  return undefined
}
