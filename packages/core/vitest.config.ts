import { availableParallelism } from 'node:os'
import { buildSync } from 'esbuild'
import { defineConfig } from 'vitest/config'

// Vitest makes every use of an import a call of a getter, and the engine has those in its innermost loops.
const bundledEngine = {
  name: 'bundled-engine',
  enforce: 'pre' as const,
  load(id) {
    if (!id.endsWith('/test/support/compile.ts')) return undefined
    const options = { bundle: true, format: 'esm', platform: 'node', sourcemap: 'inline', write: false } as const
    return buildSync({ entryPoints: [id], external: ['vitest'], ...options }).outputFiles[0].text
  },
}

export default defineConfig({
  plugins: [bundledEngine],
  // Generous, because CASES can make the property tests long. No test depends on this limit.
  test: { maxWorkers: availableParallelism(), testTimeout: 3_600_000 },
})
