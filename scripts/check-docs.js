// Type-checks every ```ts block of the manual against the built package, and follows its relative links.
// Usage: node scripts/check-docs.js [pages]
import { existsSync, readdirSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { checkExamples } from './docs/examples.js'
import { checkIndex, checkLinks } from './docs/links.js'
import { readPage } from './docs/page.js'

const root = resolve(import.meta.dirname, '..')

function allPages() {
  const manual = readdirSync(join(root, 'docs'), { recursive: true }).map((name) => join('docs', name))
  return [...readdirSync(root), ...manual]
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(root, name))
}

function fail(message) {
  console.error(message)
  process.exit(1)
}

const given = process.argv.slice(2).map((path) => resolve(path))
for (const path of given) if (!existsSync(path)) fail(`There is no page ${path}.`)
if (!existsSync(join(root, 'dist'))) fail('The examples need the built package. Run: npm run setup')

const pages = (given.length > 0 ? given : allPages()).map(readPage)
const examples = pages.flatMap((page) => page.examples)
const faults = [...pages.flatMap(checkLinks), ...checkExamples(examples, root)]
if (given.length === 0) faults.push(...checkIndex(readPage(join(root, 'README.md')), pages))

for (const { path, line, message } of faults) console.error(`${relative('', path)}:${line}: ${message}`)
console.log(`Checked ${examples.length} examples on ${pages.length} pages: ${faults.length} faults.`)
process.exitCode = faults.length > 0 ? 1 : 0
