import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Lets the examples import `turnout`, and any library that a package of the workspace depends on. */
export function linkLibraries(project, root) {
  const inside = (parent) =>
    existsSync(join(root, parent))
      ? readdirSync(join(root, parent)).map((name) => join(root, parent, name))
      : []
  const libraries = new Map([['turnout', root]])
  // The manual's recipes run with the versions of packages/neighbours, so those come before the others'.
  for (const folder of [
    root,
    join(root, 'packages/neighbours'),
    ...inside('packages'),
    ...inside('apps'),
    join(root, 'test'),
  ]) {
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
