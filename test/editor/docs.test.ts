// Each example that shows its output in comments is run.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bundle } from '../support/language.js'
import { createProject, repository } from '../support/project.js'
import { output } from '../support/run.js'

const blocksOf = (page) =>
  Array.from(
    readFileSync(join(repository, 'docs', page), 'utf8').matchAll(/^```\w*\n([^]*?)^```/gm),
    ([, code]) => code,
  )
const shownBy = (code) =>
  Array.from(code.matchAll(/^console\.log\(.*\) \/\/ (.*)/gm), ([, shown]) => `${shown}\n`).join('')

const [grammar] = blocksOf('trees.md')

test.each(['trees.md', 'editors.md', 'large-inputs.md'])('the examples of %s print what they say', async (page) => {
  const examples = blocksOf(page).filter(shownBy)
  expect(examples.length).toBeGreaterThan(1)
  for (const code of examples) {
    const project = createProject({ 'script.b': grammar, 'main.js': code })
    const { file } = await bundle(project.path('main.js'))
    expect(await output(process.execPath, [file], { cwd: project.root })).toBe(shownBy(code))
  }
})
