import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { addLayerPackage } from '../support/packages.js'
import { type Project, createProject } from '../support/project.js'
import { output, userEnvironment } from '../support/run.js'
import { createWatchedProject, runEditScript } from './edit-script.js'

const vitest = 'node_modules/vitest/vitest.mjs'

function addVitest(project: Project, body: string): void {
  project.link('vitest')
  project.write({
    'a.test.js': `import { test, expect } from 'vitest'\n${body}`,
    'vitest.config.js': `import { writeFileSync } from 'node:fs'
      import ahead from 'aheadjs/vite'
      const reporter = {
        onTestRunEnd([file]) {
          const [error] = file?.errors() ?? []
          if (file) writeFileSync('seen.txt', error?.message ?? file.children.at(0).name)
        },
      }
      export default { plugins: [ahead()], test: { reporters: ['dot', reporter] } }`,
  })
}

test("Vitest's watch mode follows the edit script", async () => {
  const project = createWatchedProject()
  addVitest(project, "import { results } from './results.js'\ntest(results, () => {})")
  const child = spawn(process.execPath, [vitest, '--watch'], { cwd: project.root, env: userEnvironment() })
  child.stdout.resume()
  child.stderr.resume()
  const closed = once(child, 'close')
  onTestFinished(async () => {
    child.kill()
    await closed
  })
  await runEditScript(project, () => project.read('seen.txt'))
})

test('Vitest imports equations from a package', async () => {
  const project = createProject({ 'package.json': '{ "type": "module", "dependencies": { "kalc": "1" } }' })
  addLayerPackage(project)
  addVitest(
    project,
    `import kalc from 'kalc'
    import adder from 'kalc/equations/adder.equation'
    test(kalc.parse('1 3 -').value() + ' and ' + adder.parse('1 3 +').value(), () => {})`,
  )
  await output(process.execPath, [vitest, 'run'], { cwd: project.root })
  expect(project.read('seen.txt')).toBe('-20 and 4')
})
