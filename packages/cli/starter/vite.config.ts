import { turnout } from 'turnout/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [turnout({ entry: 'server/app.ts' })],
})
