import { clientError, codeOf, messageOf } from '../errors.ts'

// The servers give a code. SQLite's two drivers agree only on the message.
const DUPLICATE = /^(23505|ER_DUP_ENTRY) |^\w+ UNIQUE constraint failed/
const BROKEN_REFERENCE =
  /^(23503|23001|ER_NO_REFERENCED_ROW|ER_ROW_IS_REFERENCED)|^\w+ FOREIGN KEY constraint failed/

/** Makes a write's clash with other rows a 409. No schema can foresee one, and a look beforehand is a race. */
export async function refusingConflicts<Result>(table: string, write: Promise<Result>): Promise<Result> {
  try {
    return await write
  } catch (error) {
    // The database's own words can quote the values, so they stay in the cause.
    const said = `${codeOf(error)} ${messageOf(error)}`
    if (DUPLICATE.test(said))
      throw clientError(409, `Another row of ${table} has a value that must be unique`, error)
    if (BROKEN_REFERENCE.test(said))
      throw clientError(
        409,
        `The row of ${table} is still in use, or refers to one that does not exist`,
        error,
      )
    throw error
  }
}
