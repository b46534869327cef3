import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { expectRefusal, output, project } from './run.ts'

test('the database commands read .env as the app does', async () => {
  const folder = project({ 'migrations/1_first.js': 'export function up() {}' })
  const save = (content) => writeFileSync(join(folder, '.env'), content)
  save(Buffer.from('\uFEFFexport DATABASE_URL="sqlite:app.db"\r\n', 'utf16le'))
  expect(await output(folder, ['migrate'])).toBe('Migrated 1_first\n')
  save('DATABASE_URL=sqlite:app.db\nA line that Node passes over\n')
  expect(await output(folder, ['migrate'])).toBe('Nothing to migrate.\n')
  save('DATABASE_URL: sqlite:app.db\n')
  await expectRefusal(folder, ['migrate'], 'Line 1 of')
})
