// The plugin, run by Prettier's own command.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import sql, { createPlugin } from 'aheadjs/prettier'
import { expect, test } from 'vitest'
import { createProject, repository } from '../support/project.js'
import { run } from '../support/run.js'
import { snapshot, succeed } from './support.js'

const manual = readFileSync(join(repository, 'docs/prettier.md'), 'utf8')
const [rc, config] = [...manual.matchAll(/^```\w+\n(.*?)```/gms)].map(([, block]) => block)

const prettier = (project, args, env = {}) =>
  run(process.execPath, [join(repository, 'node_modules/prettier/bin/prettier.cjs'), ...args], {
    cwd: project.root,
    env,
  })
const withOptions = (options, files) =>
  createProject({ '.prettierrc': JSON.stringify({ plugins: ['aheadjs/prettier'], ...options }), ...files })

test("the manual's .prettierrc formats each dialect, and a mistake has its place", async () => {
  const bad = 'select 1;\r\nselect a b c'
  const project = createProject({
    '.prettierrc': rc,
    'a.sql': 'select  a::int',
    'bad.sql': bad,
    'legacy/b.sql': 'select `a`,1',
  })
  const { status, stderr } = await prettier(project, ['--write', '**/*.sql'])
  expect(snapshot(project)).toMatchObject({
    'a.sql': 'SELECT a::INT\n',
    'bad.sql': bad,
    'legacy/b.sql': 'SELECT `a`, 1\n',
  })
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^\[error\] bad.sql: SyntaxError: [A-Z].* \(2:12\)\n/)])
  expect(stderr).toContain('> 2 | select a b c\n[error]     |            ^\n')
  expect((await prettier(project, ['--check', 'a.sql', 'legacy'])).status).toBe(0)
})

test('it follows the width, tabs and line ends', async () => {
  const overrides = [
    { files: 'tabs.sql', options: { useTabs: true, endOfLine: 'crlf' } },
    { files: 'wide.sql', options: { printWidth: 80, endOfLine: 'auto' } },
  ]
  const text = 'select first_name,\r\nlast_name'
  const project = withOptions(
    { printWidth: 20, tabWidth: 3, overrides },
    { 'a.sql': text, 'tabs.sql': text, 'wide.sql': text },
  )
  await prettier(project, ['--write', '*.sql'])
  expect(snapshot(project)).toMatchObject({
    'a.sql': 'select\n   first_name,\n   last_name\n',
    'tabs.sql': 'select\r\n\tfirst_name,\r\n\tlast_name\r\n',
    'wide.sql': 'select first_name, last_name\r\n',
  })
})

test('a string of several lines is kept, in a file and in the fences of Markdown', async () => {
  const string = "'a  \n\n \t\n    b'"
  const indented = (text) => text.replace(/^(?=.)/gm, '  ')
  const page = (item, mysql) =>
    `- Item\n\n${indented(`\`\`\`sql\n${item}\`\`\``)}\n\n\`\`\`mysql\n${mysql}\n\`\`\`\n\n\`\`\`sql\nselect  a b c\n\`\`\`\n`
  const text = `select   ${string};\n\n\nselect 2;\n`
  const project = withOptions({}, { 'a.sql': text, 'a.md': page(text, 'select  `a`') })
  expect((await prettier(project, ['--write', 'a.sql', 'a.md'])).status).toBe(0)
  const formatted = await succeed(project, ['format', 'postgres'], { input: text })
  expect(formatted).toContain(string)
  expect([project.read('a.sql'), project.read('a.md')]).toEqual([formatted, page(formatted, 'select `a`')])
})

test('only the dialect that is used is loaded', async () => {
  const project = withOptions(
    { sqlDialect: 'sqlite' },
    {
      'a.sql': 'select 1',
      'hooks.js': `import { appendFileSync } from 'node:fs'
        export const load = (url, context, next) => (appendFileSync('loaded', url + '\\n'), next(url, context))`,
      'spy.js': "import { register } from 'node:module'\nregister('./hooks.js', import.meta.url)",
    },
  )
  await prettier(project, ['a.sql'], { NODE_OPTIONS: '--import ./spy.js' })
  expect(project.read('loaded').match(/dist\/ready\/.*/g)).toEqual(['dist/ready/sqlite.js'])
})

test('every ready dialect is offered', () => {
  const { exports } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
  const offered = sql.options.sqlDialect.choices.map(({ value }) => `./sql/${value}`)
  expect(offered.sort()).toEqual(
    Object.keys(exports)
      .filter((path) => path.startsWith('./sql/'))
      .sort(),
  )
})

test("the manual's configuration formats a built language, which may have taken the name format", async () => {
  const page = (code) => `\`\`\`calc\n${code}\n\`\`\`\n`
  const project = createProject({
    'mycalc.equation': 'sums.b',
    'sums.b': 'Sum : Sum "+" Sum :: Add %left 1 | IDENTIFIER :: format ;',
    'prettier.config.mjs': config,
    'a.calc': 'a+b',
    'a.md': page('c+d'),
  })
  await succeed(project, ['configure', 'mycalc'])
  await succeed(project, ['build'])
  expect(await prettier(project, ['a.calc', 'a.md'])).toEqual({
    status: 0,
    stderr: '',
    stdout: `a + b\n${page('c + d')}`,
  })
})

test('createPlugin says what it lacks', async () => {
  const json = await import('aheadjs/json')
  expect(() => createPlugin(json.default, { name: 'j', extensions: ['.j'] })).toThrow('import * as')
  expect(() => createPlugin(json, { name: 'j', extensions: '.j' })).toThrow('needs a name and extensions')
})
