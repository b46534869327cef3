import type { KyselyPlugin, QueryId, RootOperationNode } from 'kysely'
import type { Database } from '../dialect.ts'

const mostLines = 50
const longestLine = 300

/** Notes the statements that succeed and may have changed something, without their values. */
export class Journal {
  readonly #counts = new Map<string, number>()
  #unlisted = 0

  watch(db: Database): Database {
    const nodes = new WeakMap<QueryId, RootOperationNode>()
    const plugin: KyselyPlugin = {
      transformQuery: ({ node, queryId }) => {
        nodes.set(queryId, node)
        return node
      },
      transformResult: async ({ result, queryId }) => {
        const node = nodes.get(queryId)
        if (node) this.#note(db.getExecutor().compileQuery(node, queryId).sql)
        return result
      },
    }
    return db.withPlugin(plugin)
  }

  #note(sql: string): void {
    if (/^\s*(select|show)\b/i.test(sql)) return
    const text = sql.trim().replace(/\s+/g, ' ')
    const line = text.length > longestLine ? `${text.slice(0, longestLine)}…` : text
    const count = this.#counts.get(line) ?? 0
    if (count === 0 && this.#counts.size === mostLines) this.#unlisted++
    else this.#counts.set(line, count + 1)
  }

  lines(): string[] {
    const lines = [...this.#counts].map(([line, count]) => (count > 1 ? `${line} (${count} times)` : line))
    return this.#unlisted > 0 ? [...lines, `and ${this.#unlisted} more`] : lines
  }
}
