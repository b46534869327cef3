import { dirname, resolve } from 'node:path'
import ts from 'typescript'

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

/** A declaration without comments, and without the bundler's marks: `export`, `declare`, and `$1` on a name. */
function print(declaration: ts.Node): string {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, declaration.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replaceAll(/\b\$\d+\b/g, '')
}

const isTopLevel = (node: ts.Node): boolean =>
  ts.isVariableDeclaration(node) || (ts.isStatement(node) && ts.isSourceFile(node.parent))

/**
 * For each built `.d.ts` file, a text of its exports and of the unexported types that they mention. It does
 * not change with comments, the order of declarations, or how the bundler splits them into chunks.
 */
export function describeExports(files: string[]): Map<string, string> {
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] })
  const checker = program.getTypeChecker()
  const dist = dirname(files[0] ?? '')
  const isOurs = (node: ts.Node) => resolve(node.getSourceFile().fileName).startsWith(dist)
  const declarationsOf = (symbol: ts.Symbol | undefined): ts.Declaration[] => {
    const original = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return (original?.declarations ?? []).filter((node) => isOurs(node) && isTopLevel(node))
  }
  const sourceOf = (file: string): ts.SourceFile => {
    const source = program.getSourceFile(file)
    if (!source) throw new Error(`${file} has not been built.`)
    return source
  }
  const exportsOf = (file: string) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(sourceOf(file)) as ts.Symbol)
      .sort((a, b) => (a.name < b.name ? -1 : 1))

  const allExported = new Set(files.flatMap(exportsOf).flatMap(declarationsOf))
  // What several entry points share is printed for the first.
  const printed = new Set<ts.Node>()

  function describe(file: string): string {
    const symbols = exportsOf(file)
    const exported = symbols.flatMap(declarationsOf).filter((node) => !printed.has(node))
    const mentioned: ts.Node[] = []
    function follow(node: ts.Node): void {
      for (const found of ts.isIdentifier(node) ? declarationsOf(checker.getSymbolAtLocation(node)) : []) {
        if (allExported.has(found) || printed.has(found)) continue
        printed.add(found)
        mentioned.push(found)
        follow(found)
      }
      ts.forEachChild(node, follow)
    }
    const augmentations = sourceOf(file).statements.filter(ts.isModuleDeclaration)
    for (const node of [...exported, ...augmentations]) {
      printed.add(node)
      follow(node)
    }
    const isValue = (symbol: ts.Symbol) =>
      !symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration) &&
      declarationsOf(symbol).some(
        (node) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node),
      )
    const sections = {
      Exports: symbols.map((symbol) => `${isValue(symbol) ? '' : 'type '}${symbol.name}`),
      Declarations: [...exported, ...augmentations].map(print),
      'Mentioned, but not exported': mentioned.map(print).sort(),
    }
    return Object.entries(sections)
      .filter(([, lines]) => lines.length > 0)
      .map(([title, lines]) => `// ${title}\n\n${lines.join('\n')}\n`)
      .join('\n')
  }

  return new Map(files.map((file) => [file, describe(file)]))
}
