import type { Rolldown } from 'tsdown'

/**
 * The bundler drops the `type` of an export that comes from a shared chunk, so a class that is exported as
 * a type alone would look like a value, and importing it would compile and then fail. This puts it back.
 */
export const markTypeExports: Rolldown.Plugin = {
  name: 'mark-type-exports',
  generateBundle(_, bundle) {
    for (const [name, types] of Object.entries(bundle)) {
      const code = bundle[name.replace(/\.d\.ts$/, '.js')]
      if (types === code || types.type !== 'chunk' || code?.type !== 'chunk' || !code.isEntry) continue
      const isValue = (item: string) => code.exports.includes(item.split(' ').at(-1) as string)
      const mark = (item: string) => (item.startsWith('type ') || isValue(item) ? item : `type ${item}`)
      types.code = types.code.replace(/(?<=^export \{ ).*(?= \})/gm, (list) =>
        list.split(', ').map(mark).join(', '),
      )
    }
  },
}
