import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'
import { createProject, repository } from '../support/project.js'
import { output } from '../support/run.js'
import { typeErrors } from '../types/check.js'

const read = (page) => readFileSync(join(repository, page), 'utf8')

test("the README's examples build with its configuration, print what they say and type-check", async () => {
  const blocks = [...read('README.md').matchAll(/^```\w*\n((?:\/\/|#) (\S+)\n[^]*?)^```/gm)]
  const project = createProject(Object.fromEntries(blocks.map(([, text, name]) => [name, text])))
  project.link('vite')
  const node = (...args) => output(process.execPath, args, { cwd: project.root })
  const programs = blocks.flatMap(([, text, name]) =>
    [...text.matchAll(/^console.log.* \/\/ (.*)/gm)].map(([, printed]) => [name, printed]),
  )
  expect(programs.map(([name]) => name)).toEqual(['tables.ts', 'filter.ts', 'main.ts'])
  for (const [name, printed] of programs) {
    await node('node_modules/vite/bin/vite.js', 'build', '--ssr', name)
    expect(await node(`dist/${name.replace('.ts', '.js')}`)).toBe(`${printed}\n`)
  }
  expect(
    await typeErrors(project, {
      include: [...programs.map(([name]) => name), '$languages.d.ts', 'sums', 'products'],
      options: { lib: ['es2023', 'dom'] },
    }),
  ).toEqual([])
})

test.each(['docs/sql.md', 'docs/sql-scripts.md', 'docs/mysql.md'])(
  'the first example of %s prints what it says, under plain Node',
  async (page) => {
    const [, code] = /^```js\n([^]*?)^```/m.exec(read(page))!
    const printed = [...code.matchAll(/^console.log.* \/\/ (.*\n)/gm)].map(([, line]) => line).join('')
    expect(await output(process.execPath, ['main.js'], { cwd: createProject({ 'main.js': code }).root })).toBe(printed)
  },
)

test("the grammar reference's first example takes its later layer", async () => {
  const blocks = [...read('docs/grammars.md').matchAll(/^```\n([^]*?)^```/gm)].map(([, text]) => text)
  const { default: language } = await buildLanguage({
    'script.equation': 'base.b more.b',
    'base.b': blocks[0],
    'more.b': blocks.find((text) => text.includes('super'))!,
  })
  expect(language.parse('let a = 1; print 1 + 2; to out').items[1].target.text).toBe('out')
})

test('the links between pages lead to files', () => {
  const pages = ['README.md', ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`)]
  const links = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, target]) => join(dirname(page), target)),
    )
  expect(links.length).toBeGreaterThan(0)
  expect(links.filter((link) => !existsSync(join(repository, link)))).toEqual([])
})
