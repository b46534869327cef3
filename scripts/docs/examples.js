import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { linkLibraries } from './libraries.js'

// Only these get the DOM's types, whose globals (`name`, `status`, `event`) would hide a missing variable.
const FOR_A_BROWSER =
  /\b(document|window|location|customElements)\.|\b(EventSource|XMLHttpRequest|HTML\w*Element|new WebSocket)\b/
// An augmentation reaches every file that is checked with it, so such an example is checked alone.
const AUGMENTS = /\bdeclare (module|global)\b/

function runCompiler(project, root, files, forABrowser) {
  const compilerOptions = {
    target: 'es2023',
    lib: forABrowser ? ['es2023', 'dom', 'dom.iterable'] : ['es2023'],
    module: 'nodenext',
    moduleDetection: 'force',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    noEmit: true,
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  const compiler = join(root, 'node_modules/typescript/bin/tsc')
  const run = spawnSync(process.execPath, [compiler, '--pretty', 'false'], { cwd: project, encoding: 'utf8' })
  if (run.status === 0) return []
  // A message goes on over indented lines.
  const messages = run.stdout
    .split(/\r?\n(?=\S)/)
    .map((message) => /^(\d+\/\S+ts)\((\d+),\d+\): (.*)/s.exec(message))
  if (messages.includes(null)) throw new Error(`The type checker failed:\n${run.stdout}${run.stderr}`)
  return messages.map(([, file, line, message]) => ({ file, line: Number(line), message: message.trim() }))
}

/** The type errors of `examples`, each checked as a module of its own in a project outside the checkout. */
export function checkExamples(examples, root) {
  const project = mkdtempSync(join(tmpdir(), 'turnout-docs-'))
  try {
    linkLibraries(project, root)
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
    const pages = examples.map(({ path }) => path)
    const byFile = new Map()
    const batches = new Map()
    for (const [index, example] of examples.entries()) {
      const { path, name, code } = example
      // A page has a folder, so that one of its examples can import another by name.
      const folder = pages.indexOf(path)
      const file = `${folder}/${name && !byFile.has(`${folder}/${name}`) ? name : `${index}.ts`}`
      byFile.set(file, example)
      const forABrowser = FOR_A_BROWSER.test(code)
      const key = AUGMENTS.test(code) ? index : forABrowser
      if (!batches.has(key)) batches.set(key, { files: [], forABrowser })
      batches.get(key).files.push(file)
      mkdirSync(dirname(join(project, file)), { recursive: true })
      writeFileSync(join(project, file), code)
    }
    return [...batches.values()]
      .flatMap(({ files, forABrowser }) => runCompiler(project, root, files, forABrowser))
      .map(({ file, line, message }) => ({
        path: byFile.get(file).path,
        line: byFile.get(file).line + line,
        message,
      }))
  } finally {
    rmSync(project, { recursive: true, force: true })
  }
}
