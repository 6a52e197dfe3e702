import { cpSync, readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { createFolder, createProject, repository } from '../support/project.js'
import { ahead, calculator, fail, shell, snapshot, succeed, typeErrors } from './support.js'

function withTargets(targets = '', files = {}) {
  const buildFile = `import fs from 'node:fs'
    import { defineBuild, standardTargets } from 'aheadjs/configure'
    export default defineBuild({
      properties: { greeting: 'hello \${who}', who: 'world' },
      targets: { ...standardTargets, ${targets} },
    })`
  return createProject({ ...calculator, 'calc.build.mjs': buildFile, ...files })
}

/** The targets that were not skipped. */
async function ran(project, ...args) {
  const lines = (await succeed(project, ['build', ...args])).trimEnd().split('\n')
  return lines.filter((line) => !line.endsWith('up to date')).map((line) => line.split(':')[0])
}

test('the output is self-contained, typed, movable, and the same from any checkout', async () => {
  const [project, twin] = [withTargets(), withTargets()]
  await Promise.all([succeed(project, ['build']), succeed(twin, ['build'])])
  const output = snapshot(project, 'build')
  expect(snapshot(twin, 'build')).toEqual(output)
  for (const text of Object.values(output))
    for (const path of [project.root, repository]) expect(text).not.toContain(path)
  expect(output['build/bin/calc.cmd']).toContain('"%~dp0..\\lib\\calc.mjs" %*\r\n')

  const elsewhere = createFolder({
    'app.mts': `import calc from "./it's here/lib/calc.mjs"
      console.log(calc.parse('1 2 +').value() satisfies number)
      // @ts-expect-error
      export const wrong = () => calc.parse('1').valeu()`,
  })
  cpSync(project.path('build'), elsewhere.path("it's here"), { recursive: true })
  expect(await typeErrors(elsewhere, ['app.mts'])).toBe('')
  // An app that bundles the library, even under its name, must not start the prompt loop.
  buildSync({
    entryPoints: [elsewhere.path('app.mts')],
    outfile: elsewhere.path('calc.mjs'),
    bundle: true,
    format: 'esm',
  })
  const script = `ln -s "it's here/bin/calc" link; echo '2 2 +' | ./link; echo 7 | node calc.mjs`
  expect(await shell(elsewhere, script)).toEqual({ status: 0, stdout: '4\n3\n', stderr: '' })
})

test('a target runs again only when something that it depends on has changed', async () => {
  const project = withTargets()
  expect(await ran(project)).toEqual(['compose', 'generate', 'bundle', 'types', 'bin'])
  utimesSync(project.path('dsl/gram/grammar.b'), new Date(), new Date())
  expect(await ran(project)).toEqual([])

  project.edit('dsl/actions/stack.ts', '=> []', '=> [10]')
  expect(await ran(project)).toContain('bundle')
  project.write({ 'dsl/gram/more.b': 'Action : "zero" INTEGER :: Push ;' })
  expect(await ran(project)).toContain('bundle')
  expect((await shell(project, "echo 'zero 5 +' | build/bin/calc")).stdout).toBe('15\n')

  project.remove('build/bin/calc.cmd')
  project.write({ 'build/lib/calc.mjs': 'damaged' })
  expect(await ran(project)).toEqual(['bundle', 'bin'])
  expect(await ran(project, 'bundle', '-Dminify=true')).toContain('bundle')
  expect(await ran(project, 'compose', '-Dminify=true', '--force')).toEqual(['compose'])
})

test('a failed or killed build leaves the last good output whole', async () => {
  const project = withTargets(`
    killed: { depends: ['bundle', 'die'] },
    die: { run: Object.assign(() => process.kill(process.pid, 'SIGKILL'), standardTargets.bin.run) },
    half: { run({ write }) { write('build/lib/calc.mjs', ''); throw new Error('no') } }`)
  await succeed(project, ['build'])
  const good = snapshot(project, 'build')

  project.edit('dsl/gram/grammar.b', 'PLUS :: Plus', 'PLUS [ "!" ] :: Plus')
  expect((await ahead(project, ['build', 'killed'])).status).toBe(null)
  expect(await fail(project, ['build', 'half'])).toMatch(
    /The target half failed.\nError: no\n +at .*calc.build.mjs:\d+/,
  )
  project.remove('dsl/actions/stack.ts')
  expect(await fail(project, ['build'])).toContain('dsl/actions/execute.ts:2')
  project.edit('dsl/gram/grammar.b', '(Action)', '(Actoin)')
  expect(await fail(project, ['build'])).toContain('dsl/gram/grammar.b:3')
  expect(snapshot(project, 'build')).toEqual(good)
})

test('clean removes what builds made, and nothing else', async () => {
  const target = `docs: { outputs: ['site'], run() { fs.writeFileSync('site/made', 'x'); fs.appendFileSync('site/mine', '') } }`
  const project = withTargets(target, { 'build/lib/mine.txt': 'mine', 'site/mine': 'mine' })
  const before = snapshot(project)
  await succeed(project, ['build', 'all', 'docs'])
  await succeed(project, ['build', '-Dlib.dir=.', '-Dbin.dir=dsl'])
  project.write({ 'build/calc/grammar.b': 'edited' })
  expect(await succeed(project, ['build', 'clean'])).toContain('kept build/calc/grammar.b')
  expect(snapshot(project)).toEqual({ ...before, 'build/calc/grammar.b': 'edited' })
  expect(project.exists('build/bin')).toBe(false)

  expect(await fail(project, ['build'])).toContain('build/calc/grammar.b is in the way')
  project.remove('build/calc')
  expect(await ran(project, 'bin', 'clean', 'bin')).toEqual(
    'compose generate bundle bin clean compose generate bundle bin'.split(' '),
  )
  expect((await shell(project, "echo '1 1 +' | build/bin/calc")).stdout).toBe('2\n')
})

test("the user's targets run once each, in order, with the properties", async () => {
  const project = withTargets(`
    first: { description: 'Goes first', run: ({ log, properties }) => log(properties.greeting) },
    second: { depends: ['first'], run: async ({ log }) => log(fs.existsSync('calc.build.mjs')) },
    both: { depends: ['second', 'first'] }`)
  const args = ['build', '-f', '../calc.build.mjs', '-Dwho=a=b', 'both']
  expect(await succeed(project, args, { cwd: 'dsl' })).toBe('first: hello a=b\nsecond: true\n')
  const help = await succeed(project, ['build', '-projecthelp'])
  expect(help).toMatch(/ first +Goes first\n.*Default target: all.* greeting +hello world/s)
  expect(project.exists('build')).toBe(false)
})

test("the manual's build file works, and its target is skipped when up to date", async () => {
  const [, buildFile] = /```js\n(.*?)```/s.exec(readFileSync(join(repository, 'docs/build-files.md'), 'utf8'))
  const project = createProject({
    ...calculator,
    'mycalc.build.mjs': buildFile,
    'equations/mycalc.equation': './calc.equation',
    'samples.txt': '1 2 +',
  })
  expect(await succeed(project, ['build', 'samples'])).toContain('samples: build/results.txt\n')
  expect(await succeed(project, ['build', 'samples'])).toContain('samples: up to date')
  project.write({ 'samples.txt': '2 2 +' })
  await succeed(project, ['build', 'samples'])
  project.edit('dsl/actions/execute.ts', 'tree.value()', '-tree.value()')
  await succeed(project, ['build', 'samples'])
  expect(project.read('build/results.txt')).toBe('-4\n')
})

test.each([
  ['', ['bundel'], /no target bundel.*Did you mean bundle/s],
  ["a: { depends: ['b'] }, b: { depends: ['a'] }", ['a'], /a → b → a/],
  ["a: { depends: ['z'] }", ['a'], /a depends on z/],
  ["a: { depend: ['bin'] }", ['a'], /unknown key, depend.*Did you mean depends/s],
  ["a: { outputs: ['x'], run() {} }", ['a'], /did not make its output x/],
  ["a: { inputs: ['*.b'], run() {} }", ['a'], /not patterns/],
  ['a: {{', [], /calc.build.mjs:5:/],
  ['', ['-Dwho=${greeting}'], /greeting → who → greeting/],
  ['', ['-Dwho=${nobody}'], /\$\{nobody\}, which is not defined/],
  ['', ['-Dequation=equations/calk.equation'], /does not exist.*Did you mean equations\/calc.equation/s],
  ['', ['-Dproject.name=../x', '-Dequation=equations/calc.equation'], /project's name/],
  ['', ['-f', 'none.mjs'], /no build file none.mjs/],
])('a mistake is explained: %s %j', async (targets, args, message) => {
  expect(await fail(withTargets(targets), ['build', ...args])).toMatch(message)
})
