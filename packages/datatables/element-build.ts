import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import type { TsdownPlugin, UserConfig } from 'tsdown'

const stylesAsText: TsdownPlugin = {
  name: 'styles-as-text',
  // Without `.css` in its id, the bundler's own handling of stylesheets leaves it alone.
  resolveId: (source, importer) =>
    source.endsWith('.css?text') ? `${importer}/../${source.replace('.css?text', '.style-text')}` : null,
  async load(id) {
    if (!id.endsWith('.style-text')) return null
    const css = await readFile(resolve(id.replace(/style-text$/, 'css')), 'utf8')
    return `export default ${JSON.stringify(css.replace(/\/\*.*?\*\//gs, '').replace(/\s+/g, ' '))}`
  },
}

/** `<turnout-table>` as one file with no imports, which a table serves and an app can bundle. */
export const elementBuild: UserConfig = {
  entry: { 'datatables-element': 'packages/datatables/browser/element.ts' },
  tsconfig: 'packages/datatables/browser/tsconfig.json',
  platform: 'neutral',
  target: 'es2023',
  minify: true,
  dts: { oxc: true },
  deps: { onlyBundle: ['lit-html'] },
  plugins: [stylesAsText],
  // lit-html's build for Node also runs in a browser, and can be imported where there is no DOM.
  inputOptions: { resolve: { conditionNames: ['node', 'import', 'default'] } },
}
