import react from '@vitejs/plugin-react'
import { turnout } from 'turnout/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  root: 'client',
  plugins: [react(), turnout({ entry: 'server/app.ts' })],
  build: { outDir: '../dist', emptyOutDir: true },
})
