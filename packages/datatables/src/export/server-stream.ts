import type { Database, Select, Stored } from '../sql.ts'

async function* inBatches(query: Select, size: number): AsyncGenerator<Stored[]> {
  const batch: Stored[] = []
  for await (const selected of query.stream(size)) if (batch.push(selected) === size) yield batch.splice(0)
  yield batch
}

/**
 * Streams a query inside a transaction. Outside one, a pooler such as PgBouncer may send each fetch to another
 * connection, where a cursor of that name is someone else's.
 */
export async function* readStream(
  db: Database,
  queryOn: (db: Database) => Select,
  size: number,
): AsyncGenerator<Stored[]> {
  if (db.isTransaction) return yield* inBatches(queryOn(db), size)
  const over = new Error('The export has ended')
  let end = (): void => {}
  let ended: Promise<unknown> | undefined
  // Unlike `startTransaction`, this form frees the connection even when `begin` or `rollback` fails.
  const transaction = await new Promise<Database>((begun, failed) => {
    const hold = (held: Database): Promise<never> =>
      new Promise((_, rollBack) => {
        end = () => rollBack(over)
        begun(held)
      })
    ended = db.transaction().execute(hold).catch(failed)
  })
  try {
    yield* inBatches(queryOn(transaction), size)
  } finally {
    end()
    await ended
  }
}
