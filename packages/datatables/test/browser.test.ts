import { describeInChromium } from '@turnout/testing'
import { describe } from 'vitest'
import { browsing } from './browser/browsing.ts'
import { defaults } from './browser/defaults.ts'
import { editing } from './browser/editing.ts'
import { embedding } from './browser/embedding.ts'
import { looks } from './browser/looks.ts'
import { typing } from './browser/typing.ts'

// The element comes from dist/, so build before running these.
describeInChromium('an admin table in a browser', (browser) => {
  for (const suite of [browsing, defaults, editing, typing, embedding, looks])
    describe(suite.name, () => suite(browser))
})
