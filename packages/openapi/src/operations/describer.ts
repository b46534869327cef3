import type { Schema } from '@turnout/app'
import type { JsonSchema } from '../document.ts'
import type { Components } from '../schemas/components.ts'
import { toJsonSchema } from '../schemas/json-schema.ts'
import type { Use } from '../schemas/library-options.ts'

/** Describes the schemas of one route, and gathers what the document cannot say of it. */
export class Describer {
  readonly gaps: Set<string> = new Set()
  readonly components: Components

  constructor(components: Components) {
    this.components = components
  }

  /** What cannot be described is `{}`, which allows anything. `place` is how a warning refers to the schema. */
  async describe(schema: Schema, use: Use, place: string): Promise<JsonSchema> {
    try {
      const converted = await toJsonSchema(schema, use, (reason) =>
        this.gaps.add(`its ${place} has ${reason}`),
      )
      return this.components.adopt(converted, use === 'reply' ? '' : 'Input')
    } catch (error) {
      this.gaps.add(`its ${place} is left open: ${error instanceof Error ? error.message : error}`)
      return {}
    }
  }
}
