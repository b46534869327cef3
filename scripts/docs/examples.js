import { spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

// Only these get the DOM's types, whose globals (`name`, `status`, `event`) would hide a missing variable.
const FOR_A_BROWSER =
  /\b(document|window|location|customElements)\.|\b(EventSource|XMLHttpRequest|HTML\w*Element|new WebSocket)\b/
// An augmentation reaches every file that is checked with it, so such an example is checked alone.
const AUGMENTS = /\bdeclare (module|global)\b/

/** Lets the examples import `turnout`, and any library that a package of the workspace depends on. */
function linkLibraries(project, root) {
  const inside = (parent) =>
    existsSync(join(root, parent))
      ? readdirSync(join(root, parent)).map((name) => join(root, parent, name))
      : []
  const libraries = new Map([['turnout', root]])
  for (const folder of [root, ...inside('packages'), ...inside('apps'), join(root, 'test')]) {
    if (!existsSync(join(folder, 'package.json'))) continue
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
      if (libraries.has(name) || name.startsWith('@turnout/')) continue
      libraries.set(name, join(folder, 'node_modules', name))
    }
  }
  for (const [name, folder] of libraries) {
    const link = join(project, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(folder, link, 'junction')
  }
}

function runCompiler(project, root, files, forABrowser) {
  const compilerOptions = {
    target: 'es2023',
    lib: forABrowser ? ['es2023', 'dom', 'dom.iterable'] : ['es2023'],
    module: 'nodenext',
    moduleDetection: 'force',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  const compiler = join(root, 'node_modules/typescript/bin/tsc')
  const run = spawnSync(process.execPath, [compiler, '--pretty', 'false'], { cwd: project, encoding: 'utf8' })
  if (run.status === 0) return []
  // A message goes on over indented lines.
  const messages = run.stdout
    .split(/\r?\n(?=\S)/)
    .map((message) => /^(\d+)\.mts\((\d+),\d+\): (.*)/s.exec(message))
  if (messages.includes(null)) throw new Error(`The type checker failed:\n${run.stdout}${run.stderr}`)
  return messages.map(([, index, line, message]) => ({ index, line: Number(line), message: message.trim() }))
}

/** The type errors of `examples`, each checked as a module of its own in a project outside the checkout. */
export function checkExamples(examples, root) {
  const project = mkdtempSync(join(tmpdir(), 'turnout-docs-'))
  try {
    linkLibraries(project, root)
    const batches = new Map()
    for (const [index, { code }] of examples.entries()) {
      const forABrowser = FOR_A_BROWSER.test(code)
      const key = AUGMENTS.test(code) ? index : forABrowser
      if (!batches.has(key)) batches.set(key, { files: [], forABrowser })
      batches.get(key).files.push(`${index}.mts`)
      writeFileSync(join(project, `${index}.mts`), code)
    }
    return [...batches.values()]
      .flatMap(({ files, forABrowser }) => runCompiler(project, root, files, forABrowser))
      .map(({ index, line, message }) => ({
        path: examples[index].path,
        line: examples[index].line + line,
        message,
      }))
  } finally {
    rmSync(project, { recursive: true, force: true })
  }
}
