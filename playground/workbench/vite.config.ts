import ahead from 'aheadjs/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  // The built page works from any folder of any static server.
  base: './',
  plugins: [ahead({ dts: false })],
  worker: { format: 'es' },
  optimizeDeps: { entries: ['index.html', 'src/engine/worker.ts'] },
  build: { chunkSizeWarningLimit: 1500 },
})
