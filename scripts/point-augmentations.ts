import type { Rolldown } from 'tsdown'

/** The bundler leaves `declare module '@turnout/app'` as it is, a name that means nothing once published. */
export const pointAugmentations: Rolldown.Plugin = {
  name: 'point-augmentations',
  generateBundle(_, bundle) {
    for (const [name, types] of Object.entries(bundle)) {
      if (types.type !== 'chunk' || !name.endsWith('.d.ts')) continue
      types.code = types.code.replaceAll('declare module "@turnout/app"', 'declare module "./index.js"')
    }
  },
}
