import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { configDefaults, defineConfig } from 'vitest/config'

const dist = fileURLToPath(new URL('../dist/', import.meta.url)).replaceAll('\\', '/')

export const neverTests = [...configDefaults.exclude, '**/fixtures/**']
/** `npm run test:frameworks` runs these. */
export const slowTests = [
  'frameworks/*.test.ts',
  'format/engines.test.ts',
  'models/generated.test.ts',
  'models/mysql-engine.test.ts',
  'models/opened-tables.test.ts',
  'editor/workbench.test.ts',
]

export default defineConfig({
  test: {
    exclude: [...neverTests, ...slowTests],
    globalSetup: fileURLToPath(new URL('support/setup.ts', import.meta.url)),
    // Most tests wait for a child process or a watcher, so no core is kept free.
    maxWorkers: availableParallelism(),
    // Real bundlers and child processes are slow on a busy machine. No test depends on these limits.
    testTimeout: 300_000,
    hookTimeout: 120_000,
    // The package and what it builds are loaded by Node, as they are for a user, and not through Vite.
    server: { deps: { external: [new RegExp(dist.replace(/[^\w/]/g, '\\$&')), /\/aheadjs-test-/] } },
  },
})
