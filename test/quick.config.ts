// `npm run test:quick`: the unit tests of core, and those here that only build small grammars and use them.
import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import usual, { neverTests } from './vitest.config.js'

const folder = (path) => fileURLToPath(new URL(path, import.meta.url))

const include = [
  'conformance/*.test.ts',
  'context/recipes.test.ts',
  'editor/{complete,hooks,recover}.test.ts',
  'equations/{caches,core,diagnostics,operands}.test.ts',
  'format/format.test.ts',
  'layout/*.test.ts',
  'tree/{edit,inspect,lexical,options,set,tokens}.test.ts',
]

const core = {
  name: 'core',
  root: folder('../packages/core'),
  exclude: [...neverTests, '**/*.property.test.ts', '**/{fuzz,hard-grammars}.test.ts'],
  testTimeout: usual.test.testTimeout,
}

export default {
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      { test: core },
      { test: { ...usual.test, name: 'quick', root: folder('.'), include, exclude: neverTests } },
    ],
  },
}
