import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { output } from '../support/run.js'

test.each([
  ['calculator', /mycalc> 1 3 \+ = 4\nmycalc> 1 3 - = -2\n$/],
  ['translator', /^2 4 8 16 32\n$/],
])('the %s example builds, runs and type-checks', async (name, wanted) => {
  const project = createProject()
  project.copy(`playground/${name}`)
  for (const tool of ['vite', 'typescript', '@types/node']) project.link(tool)
  const node = (...args: string[]) => output(process.execPath, args, { cwd: project.root })
  await node('node_modules/vite/bin/vite.js', 'build')
  expect(await node('dist/main.js')).toMatch(wanted)
  expect(await node('node_modules/typescript/bin/tsc')).toBe('')
})
