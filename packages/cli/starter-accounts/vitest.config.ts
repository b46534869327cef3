import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Each test file gets an empty database of its own, whatever .env says. Hashing a password is slow on purpose.
  test: { env: { DATABASE_URL: 'sqlite::memory:' }, testTimeout: 30_000 },
})
