import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, relative, resolve, sep } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'

const root = resolve(import.meta.dirname, '..')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

const core = ['logger', 'static', 'context', 'router', 'app']
const optional = {
  middleware: core,
  openapi: core,
  container: core,
  views: core,
  db: ['logger', 'context'],
  datatables: [...core, 'db'],
  auth: core,
  production: core,
  vite: core,
  uws: core,
}
/** Besides `options`, which all may import. */
const mayImport = {
  options: [],
  logger: [],
  static: [],
  context: ['logger', 'static'],
  router: ['context', 'logger'],
  app: ['logger', 'static', 'context', 'router'],
  ...optional,
  cli: [...core, ...Object.keys(optional)],
}

const packages = readdirSync(join(root, 'packages')).filter(
  (name) => !['testing', 'neighbours'].includes(name),
)

function sourcesOf(name, folders = ['src', 'browser']) {
  return folders
    .map((folder) => join(root, 'packages', name, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((path) => path.endsWith('.ts'))
}

/** Every import in a package's shipped source. */
function importsOf(name) {
  return sourcesOf(name).flatMap((path) => {
    const found = []
    const add = (specifier, isType) => {
      if (!specifier || !ts.isStringLiteralLike(specifier)) return
      const target = /^@turnout\/([^/]+)/.exec(specifier.text)?.[1]
      found.push({ path, specifier: specifier.text, target, isType })
    }
    const visit = (node) => {
      if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, node.importClause?.isTypeOnly)
      else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly)
      else if (ts.isImportTypeNode(node)) add(node.argument.literal, true)
      else if (node.expression?.kind === ts.SyntaxKind.ImportKeyword) add(node.arguments?.[0], false)
      ts.forEachChild(node, visit)
    }
    visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest))
    return found
  })
}

const named = (imports) =>
  imports.map(({ path, specifier }) => `${relative(root, path)} imports ${specifier}`)

/** One cycle of a graph given as [from, to] pairs, or undefined. */
function findCycle(edges) {
  const cleared = new Set()
  function walk(trail) {
    const node = trail.at(-1)
    if (trail.indexOf(node) < trail.length - 1) return trail.slice(trail.indexOf(node))
    if (cleared.has(node)) return undefined
    for (const [from, to] of edges) {
      const cycle = from === node && walk([...trail, to])
      if (cycle) return cycle
    }
    cleared.add(node)
  }
  return edges.map(([from]) => walk([from])).find(Boolean)
}

test('the table has a row for every package, and no cycle', () => {
  expect(Object.keys(mayImport)).toEqual(expect.arrayContaining(packages))
  const edges = Object.entries(mayImport).flatMap(([from, targets]) => targets.map((to) => [from, to]))
  expect(findCycle(edges)).toBeUndefined()
  expect(findCycle([...edges, ['logger', 'db']])).toEqual(['logger', 'db', 'logger'])
})

describe.each(packages)('%s', (name) => {
  const imports = importsOf(name)
  const local = imports.filter(({ specifier }) => specifier.startsWith('.'))
  const fileOf = ({ path, specifier }) => resolve(dirname(path), specifier)

  test('imports only the packages of its row, and by their names', () => {
    const allowed = name === 'options' ? [] : ['options', ...mayImport[name]]
    expect(named(imports.filter(({ target }) => target && !allowed.includes(target)))).toEqual([])
    const home = join(root, 'packages', name) + sep
    expect(named(local.filter((it) => !fileOf(it).startsWith(home)))).toEqual([])
  })

  test('runs only libraries that the published package declares', () => {
    // The bundle takes in a root dev dependency, which suits code for the browser.
    const declared = { ...manifest.dependencies, ...manifest.peerDependencies, ...manifest.devDependencies }
    const undeclared = imports.filter(({ specifier, target, isType }) => {
      if (isType || target || specifier.startsWith('.') || isBuiltin(specifier)) return false
      return !(/^(@[^/]+\/)?[^/]+/.exec(specifier)[0] in declared)
    })
    expect(named(undeclared)).toEqual([])
  })

  test('has no files that import each other in a circle, not even for types', () => {
    expect(findCycle(local.map((it) => [it.path, fileOf(it)]))).toBeUndefined()
  })

  test('has no folder of more than 15 source files', () => {
    const folders = sourcesOf(name).map((path) => relative(root, dirname(path)))
    const isCrowded = (folder) => folders.filter((other) => other === folder).length > 15
    expect([...new Set(folders)].filter(isCrowded)).toEqual([])
  })

  test('keeps its tests in test/', () => {
    expect(sourcesOf(name).filter((path) => /\.test(-d)?\.ts$/.test(path))).toEqual([])
  })

  if (name in optional) {
    test("uses only the core's public API", () => {
      const inner = imports.filter(({ target, specifier }) => target && specifier !== `@turnout/${target}`)
      // What stands in for a server is below the public API, so it has one more way in. Admin tables have one into db.
      const innerEntry = {
        uws: '@turnout/app/internal',
        vite: '@turnout/app/internal',
        datatables: '@turnout/db/internal',
      }[name]
      expect(named(inner.filter(({ specifier }) => specifier !== innerEntry))).toEqual([])
    })
  }
})

test('the router loads nothing but its own files and the option checker, so that it runs in a browser', () => {
  const loads = ['router', 'options']
    .flatMap(importsOf)
    .filter(({ isType, target }) => !isType && target !== 'options')
  expect(loads.length).toBeGreaterThan(0)
  expect(named(loads.filter(({ specifier }) => !specifier.startsWith('.')))).toEqual([])
})
