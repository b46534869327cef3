// Follows docs/tutorial.md. Its pieces of files are fenced as tsx, since they compile only inside the project.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { runAsUser } from '@turnout/testing'
import { checkout } from './run.ts'

function readSections() {
  const [, ...sections] = readFileSync(join(checkout, 'docs/tutorial.md'), 'utf8').split(/^## /m)
  return sections
    .map((text) => ({ title: text.split('\n')[0], blocks: [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)] }))
    .filter(({ blocks }) => blocks.length > 0)
}

/** Makes the change that the first line of a block describes. */
function edit(folder: string, block: string) {
  const [, order, code] = /^\/\/ (.*?)\n(.*)$/s.exec(block)
  const path = join(folder, /\S+\.ts/.exec(order)[0])
  const name = readdirSync(dirname(path)).find(
    (it) => it === basename(path) || `*${it.replace(/^\d+/, '')}` === basename(path),
  )
  const file = join(dirname(path), name)
  const text = readFileSync(file, 'utf8')
  const [, kind, start] = /replace the (line|function).* "(.*)"$/.exec(order) ?? []
  if (!kind) return writeFileSync(file, order.startsWith('Add to the end') ? `${text}\n${code}` : code)
  const old = new RegExp(kind === 'line' ? `^ *${start}.*\\n` : `^function ${start}\\([^]*?^}\\n`, 'm')
  if (!old.test(text)) throw new Error(`The tutorial no longer fits the starter: ${order}`)
  writeFileSync(
    file,
    text.replace(old, () => code),
  )
}

export class Tutorial {
  readonly unread = readSections()
  folder: string

  constructor(folder: string) {
    this.folder = folder
  }

  /**
   * Takes the steps of the next section, which must have this title, and gives what each command gave. A command that
   * holds a key of `instead` is left to that function, as one that starts a server must be.
   */
  async follow(title: string, instead: Record<string, (command: string) => unknown> = {}) {
    const section = this.unread.shift()
    if (section.title !== title) throw new Error(`The next section is "${section.title}", not "${title}".`)
    const results = []
    for (const [, language, block] of section.blocks) {
      if (language !== 'sh') edit(this.folder, block)
      else for (const command of block.trim().split('\n')) results.push(await this.#run(command, instead))
    }
    return results
  }

  #run(command: string, instead: Record<string, (command: string) => unknown>) {
    const standIn = Object.entries(instead).find(([part]) => command.includes(part))?.[1]
    if (standIn) return standIn(command)
    if (!command.startsWith('cd ')) return runAsUser(this.folder, 'sh', '-c', command)
    this.folder = resolve(this.folder, command.slice(3))
  }
}
