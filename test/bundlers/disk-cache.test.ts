import { expect, test } from 'vitest'
import { runBundle } from '../support/bundlers.js'
import { createCalculator, printing, refinement } from '../support/calculator.js'
import { output } from '../support/run.js'

const minus = 'dsl/Kalc/minusActions'

test.each([
  ['webpack', 'webpack', 'filesystem'],
  ['rspack', '@rspack/core', 'persistent'],
])("%s's cache on disk hides no change between two runs", async (name, from, type) => {
  const project = createCalculator({
    'main.js': printing('./equations/mycalc.equation', '1 3 -'),
    [`${minus}/a.ts`]: refinement(
      'Push',
      'execute(s: number[]) { s.push(+this.text * n) }',
      "import { n } from './n.js'",
    ),
    [`${minus}/n.ts`]: 'export const n: number = 10',
    'build.cjs': `const compiler = require('${from}')({
      mode: 'none', target: 'node20', entry: './main.js', cache: { type: '${type}' },
      output: { path: __dirname + '/out', filename: 'main.mjs' },
      plugins: [require('aheadjs/${name}')()],
    })
    compiler.run((failure, stats) => compiler.close(() => console.log(failure ?? stats.hasErrors())))`,
  })
  project.link(from)
  async function result(): Promise<string> {
    expect(await output(process.execPath, ['build.cjs'], { cwd: project.root })).toBe('false\n')
    return runBundle(project)
  }

  expect(await result()).toBe('-20\n')
  expect(project.exists('node_modules/.cache')).toBe(true)
  project.edit(`${minus}/n.ts`, '10', '100')
  expect(await result()).toBe('-200\n')
  project.edit(`${minus}/a.ts`, '* n', '* -n')
  expect(await result()).toBe('200\n')
  project.write({ [`${minus}/z.ts`]: refinement('Minus', 'execute(s: number[]) { s.push(7) }') })
  expect(await result()).toBe('7\n')
})
