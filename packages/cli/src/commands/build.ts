import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix, resolve } from 'node:path'
import { buildFrontEnd } from '../build/front-end.ts'
import { refuseForeign, replaceBuild } from '../build/out-folder.ts'
import { copyPackages, findPackage } from '../build/packages.ts'
import { findProject, type Project, pathWithin } from '../build/project.ts'
import { buildServer } from '../build/server.ts'
import { importVite, type Vite } from '../build/vite.ts'
import { type Command, command } from '../command.ts'
import { handOverToTurnoutOf } from '../hand-over.ts'
import { print } from '../terminal.ts'

export const build: Command = command({
  summary: 'Build the server and the front end into one folder that runs by itself',
  details:
    "ENTRY is the server's file (default: the Vite plugin's entry, or else server/app.ts or the like).\nNone of its code is run. Start the result with: node build/server.js",
  arguments: ['entry?'],
  options: {
    out: { value: 'DIR', help: 'Where to write (default: build)' },
    include: { value: 'PATHS', help: 'More folders and files to copy, with commas between them' },
    external: { value: 'NAMES', help: 'Packages to copy whole, since they do not work in a bundle' },
  },
  async run({ entry, out = 'build', include, external }) {
    await handOverToTurnoutOf(resolve('package.json'))
    refuseForeign(out)
    const vite = await importVite()
    const project = await findProject(vite, { entry, include: listOf(include) })
    if (project.frontEnd && resolve(project.frontEnd) === resolve(out)) {
      throw new Error(`${out} is where Vite writes the front end. Name another folder with --out.`)
    }
    // Put together elsewhere, so that a failure leaves the last build whole.
    const fresh = realpathSync(mkdtempSync(join(tmpdir(), 'turnout-build-')))
    try {
      const notes = await assemble(vite, project, fresh, listOf(external))
      const kept = replaceBuild(out, fresh)
      if (kept.length > 0) notes.push(`${out} also holds ${some(kept)}, which the build has left alone.`)
      for (const note of notes) print(note)
    } finally {
      rmSync(fresh, { recursive: true, force: true })
    }
    print(`Built ${out}. Start it with: node ${posix.join(out, 'server.js')}`)
  },
})

/** Gives what the user should know about the result. */
async function assemble(vite: Vite, project: Project, folder: string, external: string[]): Promise<string[]> {
  const named = external.map((name) => {
    const found = findPackage(name, resolve('.'))
    if (!found) throw new Error(`--external names ${name}, which is not installed.`)
    return found
  })
  const { packages, ownCode } = await buildServer(vite, project, folder, external)
  if (project.frontEnd) await buildFrontEnd(vite, join(folder, project.frontEnd))
  for (const file of project.files) cpSync(file, join(folder, file), { dereference: true, force: false })
  if (!existsSync(join(folder, 'package.json')))
    writeFileSync(join(folder, 'package.json'), `${JSON.stringify(MANIFEST, null, 2)}\n`)
  const native = copyPackages([...named, ...packages], folder)

  const served = Array.from(
    ownCode.matchAll(/\.serveStatic\("[^"]*", "([^"]+)"/g),
    ([, path]) => path as string,
  )
  const machine = `${process.platform} ${process.arch} with Node ${Number.parseInt(process.versions.node, 10)}`
  return [
    ...served
      .filter((path) => pathWithin('.', path) && existsSync(path) && !existsSync(join(folder, path)))
      .map((path) => `${path} is served, but is not in the build. To copy it, add: --include ${path}`),
    ...(/\blisten\b/.test(ownCode)
      ? []
      : [`${project.entry} never calls listen(), so the build starts no server.`]),
    ...(native.length > 0
      ? [`Native code was copied for ${machine}, so build where you deploy: ${native.join(', ')}`]
      : []),
  ]
}

const MANIFEST = { private: true, type: 'module', main: 'server.js', scripts: { start: 'node server.js' } }

function listOf(value = ''): string[] {
  return value
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}

function some(names: string[]): string {
  return names.length > 3 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ')
}
