// The ready languages: as modules, as names on the command line, and as operands.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { bundlers, runBundle } from '../support/bundlers.js'
import { createFolder, createProject, repository } from '../support/project.js'
import { output } from '../support/run.js'
import { fail, succeed } from './support.js'

const specifiers = ['sql/postgres', 'sql/duckdb', 'sql/mysql', 'sql/sqlite', 'json', 'jsonc', 'json5']

test.each(specifiers)(
  'aheadjs/%s imports only the runtime, and the command knows it with no project',
  async (specifier) => {
    const name = specifier.split('/').at(-1)
    const imports = readFileSync(join(repository, `dist/ready/${name}.js`), 'utf8').match(/^import .*/gm)
    expect(imports.filter((line) => !/"\.\.\/(kernel|runtime)\.js";$/.test(line))).toEqual([])
    const [input, tree] = name.startsWith('json') ? ['true', /^\(\w+ "true"\)/] : ['SELECT :a', /\(Parameter ":a"\)/]
    expect(await succeed(createFolder(), ['parse', name, '--sexp'], { input })).toMatch(tree)
  },
)

test("the project's own equation comes first, and a near name is suggested", async () => {
  const project = createProject({ 'equations/json.equation': './one.b', 'equations/one.b': 'One : "1" :: Mine ;' })
  expect(await succeed(project, ['parse', 'json', '--sexp'], { input: '1' })).toBe('(Mine "1")\n')
  expect(await succeed(project, ['parse', 'aheadjs/json', '--sexp'], { input: '1' })).not.toContain('Mine')
  expect(await fail(project, ['parse', 'postgress'])).toContain('Did you mean postgres?')
})

test('the other commands and options take the names', async () => {
  const folder = createFolder({ 'none.b': 'Value : "none" :: None ;' })
  expect(await succeed(folder, ['parse', 'sqlite', '--start', 'Expr', '--sexp'], { input: '?' })).toBe(
    '(Parameter "?")\n',
  )
  expect(await fail(folder, ['parse', 'sqlite', '--start', 'Exrp'])).toContain('Did you mean Expr?')
  expect(await succeed(folder, ['run', 'json'], { input: '[1]' })).toContain('ArrayValue')
  expect(await succeed(folder, ['check', 'jsonc'])).toContain('nothing to report')
  expect(await succeed(folder, ['compose', 'json', './none.b'])).toMatch(
    /:: None[^]*:: ArrayValue|:: ArrayValue[^]*:: None/,
  )
})

test.each(bundlers)('$name leaves the import alone, beside an equation that builds on it', async (bundler) => {
  const project = createProject({
    'mine.equation': 'aheadjs/json aheadjs/models/json/trailing-commas',
    'main.js': `import json from 'aheadjs/json'; import mine from './mine.equation'; import { clone } from 'aheadjs/runtime'
      console.log(clone(json.parse('[1]')).value(), mine.parse('[2,]').value())`,
  })
  expect((await bundler.build(project)).errors).toBe('')
  expect(await runBundle(project)).toBe('[ 1 ] [ 2 ]\n')
})

test('a bundle has only the tools that its app imports', async () => {
  const { root } = createProject()
  async function sizeWith(tools: string) {
    const contents = `export { default, ${tools} } from 'aheadjs/sql/postgres'`
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: root },
      bundle: true,
      format: 'esm',
      minify: true,
      write: false,
    })
    return outputFiles[0].text.length
  }
  const plain = await sizeWith('')
  for (const tool of ['recover', 'complete', 'stream', 'format', 'names'])
    expect(await sizeWith(tool), tool).toBeGreaterThan(plain + 3000)
})

test('plain Node edits a ready tree with the tools of the runtime', async () => {
  const { root } = createProject({
    'main.js': `import postgres from 'aheadjs/sql/postgres'; import { replace } from 'aheadjs/runtime'
      const script = postgres.parse('SELECT 1 WHERE a = :a')
      replace(script.statements[0].select.body.where.condition.right, postgres.parse('$1', { start: 'Expr' }))
      console.log(script.print())`,
  })
  expect(await output(process.execPath, ['main.js'], { cwd: root })).toBe('SELECT 1 WHERE a = $1\n')
})
