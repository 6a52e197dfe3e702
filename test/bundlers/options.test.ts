import ahead from 'aheadjs/esbuild'
import { expect, test } from 'vitest'
import { bundlers, runBundle } from '../support/bundlers.js'
import { createCalculator, printing } from '../support/calculator.js'
import { buildLanguage, loadLanguage } from '../support/language.js'
import { createProject } from '../support/project.js'
import { output } from '../support/run.js'

const grammar = 'Word : IDENTIFIER :: Name ;'

test.each([
  [{ include: 'ours/**' }],
  [{ include: [/ours/g] }],
  [{ exclude: '**/theirs/*.b' }],
  [{ include: '**/*.b', exclude: [/theirs/] }],
])('%o leaves the other files alone', async (plugin) => {
  const project = createProject({
    'a (b)/main.js': "export { default as ours } from './ours/a.b'; export { default as theirs } from './theirs/a.b'",
    'a (b)/ours/a.b': grammar,
    'a (b)/theirs/a.b': grammar,
  })
  const esbuild = { absWorkingDir: project.path('a (b)'), loader: { '.b': 'text' } } as const
  const { ours, theirs } = await loadLanguage(project.path('a (b)/main.js'), { plugin, esbuild })
  expect([ours.parse('x').type, theirs]).toEqual(['Name', grammar])
})

test("Vite's ?raw still gives the text", async () => {
  const project = createProject({ 'main.js': "import text from './a.b?raw'; console.log(text)", 'a.b': grammar })
  await bundlers.find(({ name }) => name === 'vite')!.build(project)
  expect(await runBundle(project)).toBe(`${grammar}\n`)
})

test.each([true, false])('trace: %s', async (trace) => {
  const { default: language } = await buildLanguage({ 'a.b': grammar }, { plugin: { trace } })
  const events: unknown[] = []
  language.parse('x', { trace: (event) => events.push(event) })
  expect(events.length > 0).toBe(trace)
})

test.each([
  [{ modelpath: 'dsl' }, 'Did you mean modelPath?'],
  [{ dts: 'no' }, '"dts" must be true or false'],
  [{ translators: { kalc: './kalc.equation' } }, "such as { '.kalc'"],
])('refuses %o', (options, message) => {
  expect(() => ahead(options as never)).toThrow(message)
})

test("a user's file in a declaration's place is kept, with a warning", async () => {
  const own = 'export default {} as unknown\n'
  const project = createCalculator({
    'main.js': printing('./equations/mycalc.equation'),
    'equations/mycalc.equation.d.ts': own,
  })
  const { errors, warnings } = await bundlers.find(({ name }) => name === 'esbuild')!.build(project)
  expect(errors).toBe('')
  expect(warnings).toContain('mycalc.equation.d.ts')
  expect(project.read('equations/mycalc.equation.d.ts')).toBe(own)
})

test('a CommonJS config file can require the plugin', async () => {
  const names = JSON.stringify(bundlers.map(({ name }) => `aheadjs/${name}`))
  const code = `console.log(${names}.map(require).every((ahead) => ahead() && ahead.default()))`
  expect(await output(process.execPath, ['-e', code], { cwd: createProject().root })).toBe('true\n')
})
