// What 1,000 routes cost the type checker, beside Hono.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { printTable } from './report.ts'

const { values: options } = parseArgs({ options: { routes: { type: 'string', default: '1000' } } })
const manifest = createRequire(import.meta.url).resolve('typescript/package.json')
const typescript = JSON.parse(readFileSync(manifest, 'utf8'))

interface Framework {
  readonly start: string
  readonly read: (param: string) => string
  readonly answer: (value: string) => string
}

const FRAMEWORKS: Record<string, Framework> = {
  turnout: {
    start: "import { App } from 'turnout'\nconst app = new App()",
    read: (param) => `ctx.getParam('${param}')`,
    answer: (value) => `ctx.sendJson(${value})`,
  },
  hono: {
    start: "import { Hono } from 'hono'\nconst app = new Hono()",
    read: (param) => `ctx.req.param('${param}')`,
    answer: (value) => `ctx.json(${value})`,
  },
}

const SHAPES = [
  ['get', ''],
  ['post', ''],
  ['get', '/:id'],
  ['put', '/:id'],
  ['get', '/:id/comments/:comment'],
] as const

/** Unchained routes whose handlers read every param. Each resource has its own names, so little is cached. */
function sourceOf({ start, read, answer }: Framework, count: number): string {
  const routes = Array.from({ length: count }, (_, index) => {
    const resource = Math.floor(index / SHAPES.length)
    const [method, shape] = SHAPES[index % SHAPES.length] as (typeof SHAPES)[number]
    const tail = shape.replace(':id', `:id${resource}`)
    const fields = Array.from(tail.matchAll(/:(\w+)/g), ([, name]) => `${name}: ${read(`${name}`)}.trim()`)
    return `app.${method}('/api/things${resource}${tail}', (ctx) => ${answer(`{ ${['ok: true', ...fields]} }`)})`
  })
  return [start, ...routes, ''].join('\n')
}

function instantiationsOf(source: string): number {
  // Inside the package, so that the imports resolve.
  const folder = mkdtempSync(fileURLToPath(new URL('../.type-check-', import.meta.url)))
  try {
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      types: ['node'],
      skipLibCheck: true,
      noEmit: true,
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['app.ts'] }))
    writeFileSync(join(folder, 'app.ts'), source)
    // Each further thread would count shared types again.
    const flags = ['--project', folder, '--extendedDiagnostics', '--singleThreaded']
    const tsc = spawnSync(process.execPath, [join(dirname(manifest), typescript.bin.tsc), ...flags], {
      encoding: 'utf8',
    })
    const count = /Instantiations:\s+(\d+)/.exec(tsc.stdout)?.[1]
    if (tsc.status !== 0 || !count)
      throw new Error(`The type check failed:\n${tsc.stdout.slice(0, 2000)}${tsc.stderr}`)
    return Number(count)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

printTable(
  [`${options.routes} routes, TypeScript ${typescript.version}`, 'instantiations'],
  Object.entries(FRAMEWORKS).map(([framework, syntax]) => [
    framework,
    String(instantiationsOf(sourceOf(syntax, Number(options.routes)))),
  ]),
)
