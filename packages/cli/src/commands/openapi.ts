import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { type Command, command } from '../command.ts'
import { withEntry } from '../entry.ts'
import { refuseExisting, writeNewFile } from '../new-file.ts'
import { type Manifest, manifest } from '../own-package.ts'
import { print } from '../terminal.ts'

export const openapi: Command = command({
  summary: "Write an app's OpenAPI document",
  details:
    'ENTRY is a TypeScript or JavaScript file whose default export is the App. No server is started.\nIt may also export openapiOptions, the options of openapi().',
  arguments: ['entry'],
  options: {
    out: { value: 'FILE', help: 'Write to this new file (default: standard output)' },
    title: { value: 'TEXT', help: "The API's title (default: the name in package.json)" },
    version: { value: 'TEXT', help: "The API's version (default: the version in package.json)" },
  },
  async run({ entry, out, title, version }) {
    if (out) refuseExisting(out)
    await withEntry(entry, async (app, exported) => {
      const { openapi } = await import('@turnout/openapi')
      const project = nearestManifest(dirname(resolve(entry)))
      const about = {
        title: project.name ?? 'API',
        version: project.version ?? '0.0.0',
        ...(exported.openapiOptions as object),
      }
      const document = await openapi(app, {
        ...about,
        title: title ?? about.title,
        version: version ?? about.version,
      })
      const json = JSON.stringify(document, null, 2)
      if (out) writeNewFile(out, `${json}\n`)
      else print(json)
    })
  },
})

function nearestManifest(folder: string): Partial<Manifest> {
  if (existsSync(join(folder, 'package.json'))) return manifest(folder)
  return dirname(folder) === folder ? {} : nearestManifest(dirname(folder))
}
