import { expect, test } from 'vitest'
import { createFolder, createProject } from '../support/project.js'
import { ahead, calculator, fail, shell, snapshot, succeed, typeErrors } from './support.js'

test('an empty folder gets a starter that builds, runs and type-checks', async () => {
  const project = createFolder()
  await succeed(project, ['configure', 'demo'])
  await succeed(project, ['build'])
  expect(await shell(project, "echo '(1 + 2) * 3 + 1' | build/bin/demo")).toEqual({
    status: 0,
    stdout: '10\n',
    stderr: '',
  })
  expect(await typeErrors(project, ['dsl'])).toBe('')
})

test('a new package counts as empty and keeps its files; a project gets only the build file', async () => {
  const fresh = createProject({ '.gitignore': 'mine\n' })
  const before = snapshot(fresh)
  await succeed(fresh, ['configure', 'demo'])
  expect(snapshot(fresh)).toMatchObject({ ...before, 'equations/demo.equation': expect.any(String) })

  expect(await succeed(createProject(calculator), ['configure', 'calc'])).toMatch(
    /^wrote calc.build.mjs\nNext: [^\n]*\n$/,
  )
})

test('an edited build file is replaced only with --force', async () => {
  const project = createProject({ ...calculator, 'calc.build.mjs': '// mine\n' })
  expect(await fail(project, ['configure', 'calc'])).toContain('--force')
  expect(project.read('calc.build.mjs')).toBe('// mine\n')
  await succeed(project, ['configure', 'calc', '--force'])
  expect(project.read('calc.build.mjs')).toContain('defineBuild')
})

test("values stay text, in the standard template and in the user's own", async () => {
  const note = 'it\'s "a" \\ `b` */ $& @c@\nend'
  const template = `/* @note@ */ export default { properties: { lib: '@lib.dir@' },
    targets: { all: { run: (c) => console.log(JSON.stringify(['@project.name@', "@note@", \`@note@\`, c.properties.lib])) } } }`
  const project = createProject({ ...calculator, 'mine.mjs': template })
  await succeed(project, ['configure', 'own', '--template', 'mine.mjs', `-Dnote=${note}`])
  expect(JSON.parse(await succeed(project, ['build']))).toEqual(['own', note, note, 'build/lib'])
  await succeed(project, ['configure', 'calc', `-Dnote=${note}`])
  expect(await succeed(project, ['build', '-f', 'calc', '-p'])).toContain(note)
})

test('bad names and templates are refused before anything is written', async () => {
  const project = createFolder({ 'mine.mjs': "\nconst name = '@project.nmae@'" })
  for (const name of ['../up', 'two words', "it's", ''])
    expect(await fail(project, ['configure', name])).toContain("project's name")
  expect(await fail(project, ['configure', 'x', '--template', 'mine.mjs'])).toMatch(
    /mine.mjs:2:15.*Did you mean project.name/s,
  )
  expect(await fail(project, ['configure', 'x', '--template', 'none'])).toContain('no template none')
  expect((await ahead(project, ['configure'])).status).toBe(2)
  expect(Object.keys(snapshot(project))).toEqual(['mine.mjs'])
})
