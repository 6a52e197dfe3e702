import ahead from 'aheadjs/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [ahead({ translators: { '.kalc': './kalc.equation' } })],
  build: { ssr: 'src/main.ts', sourcemap: true },
})
