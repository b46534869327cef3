import { readdirSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { brotliCompress, gzip } from 'node:zlib'
import { runVite, type Vite } from './vite.ts'

const COMPRESSIBLE = /\.(html?|css|[cm]?js|json|map|svg|txt|xml|webmanifest|wasm|ttf|otf|ico|csv|md)$/i
const ENCODERS = {
  br: (bytes: Buffer) => promisify(brotliCompress)(bytes),
  gz: (bytes: Buffer) => promisify(gzip)(bytes, { level: 9 }),
}

/** Builds the pages by the project's own config, and gives each file the siblings that `serveStatic` looks for. */
export async function buildFrontEnd(vite: Vite, folder: string): Promise<void> {
  await runVite(vite, { build: { outDir: folder, emptyOutDir: true } })
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
  for (const file of files.filter((it) => it.isFile() && COMPRESSIBLE.test(it.name))) {
    await precompress(join(file.parentPath, file.name))
  }
}

async function precompress(file: string): Promise<void> {
  const bytes = await readFile(file)
  await Promise.all(
    Object.entries(ENCODERS).map(async ([extension, encode]) => {
      const encoded = await encode(bytes)
      if (encoded.length < bytes.length) await writeFile(`${file}.${extension}`, encoded)
    }),
  )
}
